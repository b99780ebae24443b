import {
  type Ask,
  DAILY,
  type OpenCounts,
  type PlanSummary,
  type FileStanding,
} from '../../shared/api/archive';
import type { PlanFile } from '../../shared/api/plans';
import { openCounts } from '../../shared/archive/counts';
import { likenessOf } from '../../shared/matching/likeness';
import { dateInText } from '../../shared/plan/dates';
import { isOpenTask } from '../../shared/plan/items';
import type { DraftFacts, PlanFacts, SectionFacts } from '../../shared/plan/types';
import { namesOnlyAPlan } from '../../shared/workspace/meanings';
import type { Opening } from '../../shared/workspace/opening';
import { aboutOf } from '../../shared/workspace/topic';
import { digestTasks, type TaskDigest } from './task-digest';

/** What the views across days need of a file. */
export interface Digest {
  date: string | null;
  title: string | null;
  topic: string;
  open: OpenCounts;
  /** Where the open items are written. */
  openLines: number[];
  asks: Ask[];
  /** Those of sections, not the titles of items. */
  headings: Pick<SectionFacts, 'heading' | 'kind' | 'typedBy' | 'line'>[];
  /** For `tasksOf`. They are most of a digest and seldom needed, so they stay as JSON. */
  tasks: Buffer;
  problem: string | null;
}

export interface IndexedPlan extends Digest {
  path: string;
}

const NOTHING_OPEN = { decisions: 0, tasks: 0, drafts: 0 };

const pack = (tasks: TaskDigest[]): Buffer => Buffer.from(JSON.stringify(tasks));

export function tasksOf({ tasks }: Digest): TaskDigest[] {
  return JSON.parse(tasks.toString());
}

export function digestOf(plan: PlanFacts, text: string, path: string): Digest {
  return {
    date: plan.date,
    title: plan.title,
    topic: aboutOf(path, plan.title),
    open: openCounts(plan),
    openLines: openLinesOf(plan),
    asks: [
      ...plan.decisions.map(({ rev, answer }): Ask => ({ rev, open: answer === null ? 'decision' : null })),
      ...plan.drafts.map(askOf),
    ],
    headings: plan.sections
      .filter(({ itemId }) => itemId === null)
      .map(({ heading, kind, typedBy, line }) => ({ heading, kind, typedBy, line })),
    tasks: pack(plan.tasks.length > 0 ? digestTasks(plan.tasks, text.split(/\r\n?|\n/)) : []),
    problem: null,
  };
}

/** For a note, which feeds no view and so is never parsed, and for a file that cannot be read. */
export function skimmed(file: PlanFile, opening: Opening | null, problem: string | null = null): Digest {
  const title = opening?.title ?? null;
  const date = file.date ?? dateInText(`${opening?.date ?? ''} ${title ?? ''}`);
  return {
    date,
    title,
    topic: aboutOf(file.path, title),
    open: NOTHING_OPEN,
    openLines: [],
    asks: [],
    headings: [],
    tasks: pack([]),
    problem,
  };
}

export function summaryOf(file: PlanFile, standing: FileStanding, digest?: Digest): PlanSummary {
  const { date = file.date, title = null, open = null, asks = [], problem = null } = digest ?? {};
  const { role, series, closedLater } = standing;
  const topic = !digest || (series === DAILY && namesOnlyAPlan(digest.topic)) ? '' : digest.topic;
  const { path, size, modified, conflictOf } = file;
  const isPlan = role === 'plan';
  return {
    path,
    date,
    size,
    modified,
    conflictOf,
    role,
    series,
    closedLater,
    title,
    topic,
    problem,
    open: isPlan ? open : open && NOTHING_OPEN,
    asks: isPlan ? asks : [],
  };
}

function askOf(draft: DraftFacts): Ask {
  const { rev, state } = draft;
  return {
    rev,
    open: state === 'ready' ? 'draft' : null,
    ...(state === 'sent' && { sent: likenessOf(draft) }),
  };
}

function openLinesOf({ tasks, decisions, drafts }: PlanFacts): number[] {
  const ready = drafts.filter(({ state }) => state === 'ready');
  const heads = [...tasks.filter(isOpenTask), ...decisions.filter(({ answer }) => answer === null), ...ready];
  const bodies = ready.flatMap(({ bodyLines: { first, last } }) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
  return [...heads.map(({ line }) => line), ...bodies];
}
