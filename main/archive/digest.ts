import type { Ask, OpenCounts, PlanSummary } from '../../shared/api/archive';
import type { PlanFile } from '../../shared/api/plans';
import { openCounts } from '../../shared/archive/counts';
import { plainText, type Rich } from '../../shared/plan/rich';
import type { Plan, Section, Task } from '../../shared/plan/types';

export interface TaskDigest extends Pick<Task, 'id' | 'text' | 'done' | 'line'> {
  /** The bold words that the task begins with. */
  bold: string | null;
  /** Null when it is done, or its text says it all. */
  markdown: string | null;
}

/** What the views across days need of a plan. */
export interface Digest {
  date: string | null;
  title: string | null;
  open: OpenCounts;
  asks: Ask[];
  /** Those of sections, not the titles of items. */
  headings: Pick<Section, 'heading' | 'kind' | 'typedBy' | 'line'>[];
  /** For `tasksOf`. They are most of a digest and seldom needed, so they stay as JSON. */
  tasks: Buffer;
  problem: string | null;
}

export interface IndexedPlan extends Digest {
  path: string;
}

const pack = (tasks: TaskDigest[]): Buffer => Buffer.from(JSON.stringify(tasks));

/** Without subtasks. */
export function tasksOf({ tasks }: Digest): TaskDigest[] {
  return JSON.parse(tasks.toString());
}

export function digestOf(plan: Plan): Digest {
  return {
    date: plan.date,
    title: plan.title,
    open: openCounts(plan),
    asks: [
      ...plan.decisions.map(({ rev, answer }): Ask => ({ rev, open: answer === null ? 'decision' : null })),
      ...plan.drafts.map(({ rev, state }): Ask => ({ rev, open: state === 'ready' ? 'draft' : null })),
    ],
    headings: plan.sections
      .filter(({ itemId }) => itemId === null)
      .map(({ heading, kind, typedBy, line }) => ({ heading, kind, typedBy, line })),
    tasks: pack(plan.tasks.filter(({ parentId }) => parentId === null).map(digestTask)),
    problem: null,
  };
}

export function unreadable(file: PlanFile, problem: string): Digest {
  const open = { decisions: 0, tasks: 0, drafts: 0 };
  return { date: file.date, title: null, open, asks: [], headings: [], tasks: pack([]), problem };
}

export function summaryOf(file: PlanFile, digest?: Digest): PlanSummary {
  const { date = file.date, title = null, open = null, asks = [], problem = null } = digest ?? {};
  return { ...file, date, title, open, asks, problem };
}

function digestTask({ id, text, done, line, title }: Task): TaskDigest {
  const markdown = done ? text : markdownOf(title).replace(/\s+/g, ' ').trim();
  return { id, text, done, line, bold: boldLead(title), markdown: markdown === text ? null : markdown };
}

function boldLead([first]: Rich[]): string | null {
  if (typeof first !== 'object' || first.tag === 'item') return null;
  return first.tag === 'strong' ? plainText(first.children) : boldLead(first.children);
}

/** Enough for a task to keep its emphasis and its links when it is carried to another day. */
function markdownOf(nodes: Rich[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if (node.tag === 'item' || node.tag === 'br') return ' ';
      const inner = markdownOf(node.children);
      if (node.tag === 'strong') return `**${inner}**`;
      if (node.tag === 'code') return `\`${inner}\``;
      if (node.tag === 'wikilink') return node.href === inner ? `[[${inner}]]` : `[[${node.href}|${inner}]]`;
      return node.tag === 'a' && node.href !== inner ? `[${inner}](${node.href})` : inner;
    })
    .join('');
}
