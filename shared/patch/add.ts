import { MANIFEST } from '../contract/manifest';
import type { Source } from '../plan/blocks/source';
import { cellsOf } from '../plan/blocks/tables';
import { isTaskEntry, type ItemEntry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import { paragraphAfter, type TaskSite } from '../plan/items/sites';
import { indentOf, innerPrefix, isBlank, splitLines, type Line } from '../plan/outline/lines';
import { insertion, markAt } from './splice';
import type { AddIntent, Beside, Splice } from './types';

type NewTask = Pick<AddIntent, 'text' | 'details'> & {
  /** Its text starts with its own box or keyword, if it has one. */
  isCarried?: boolean;
};

/** What may stand before a task's text. A box makes a task of text that would not read as one by itself. */
function boxesFor({ isCarried }: NewTask, usual: string): string[] {
  return [...new Set([...(isCarried ? [''] : []), usual && `${usual} `, '[ ] '])];
}

function openBox({ tick, first }: TaskSite): string {
  if (tick.form === 'keyword') {
    const { start, end, words } = tick.keyword;
    const lead = first.text.slice(first.contentAt, start - first.start);
    return `${lead}${words.open?.[0]}${/^\S*/.exec(first.text.slice(end - first.start))?.[0]}`;
  }
  if (tick.form !== 'box') return '';
  return tick.box.bracketed ? '[ ]' : tick.box.ticked ? '☐' : tick.box.written;
}

/** A task's first line, and the lines under it, indented to stand inside an item that starts with `marker`. */
function withDetails(marker: string, { text, details = [] }: NewTask): string {
  const filled = details.filter((line) => line.trim());
  const shared = Math.min(...filled.map((line) => line.search(/\S/)));
  const prefix = marker.replace(/[^>\t]/g, ' ').padEnd(2);
  return [text, ...details.map((line) => (prefix + line.slice(shared)).trimEnd())].join('\n').trimEnd();
}

function newItem(source: Source, last: TaskEntry, isOnly: boolean, task: NewTask): Splice[] {
  const { first } = last.site;
  const marker = first.text
    .slice(0, first.contentAt)
    .replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));
  const text = withDetails(marker, task);
  const isLoose = !isOnly && isBlank(source.lines[first.index - 1]);
  const lead = `${isLoose ? '\n' : ''}\n${marker}`;
  const at = source.line(last.item.endLine - 1).end;
  return boxesFor(task, openBox(last.site)).map((box) => insertion(at, lead + box + text));
}

function newRow({ site }: TaskEntry, text: string): Splice[] {
  const { first, tick, column } = site;
  const cells = cellsOf(first).map((cell, c) => {
    const box =
      tick.form === 'box' && tick.box.start >= cell.start && tick.box.end <= cell.end ? openBox(site) : '';
    if (c === column) return `${box} ${text.replaceAll('|', '\\|')}`.trim();
    return c === 0 && /^\d+$/.test(cell.text) ? String(Number(cell.text) + 1) : box;
  });
  return [insertion(first.end, `\n${first.text.slice(0, first.contentAt)}| ${cells.join(' | ')} |`)];
}

function joinList(source: Source, section: ItemEntry[], task: NewTask): Splice[] {
  const tasks = section
    .filter(isTaskEntry)
    .filter(({ site, parent }) => !parent && !['heading', 'listed'].includes(site.shape));
  const last = tasks.at(-1);
  if (!last) return [];
  if (last.site.shape !== 'row') return newItem(source, last, tasks.length === 1, task);
  return task.details?.length || task.isCarried ? [] : newRow(last, task.text);
}

function newSection({ lines, outline }: Source, item: string): Splice {
  const section = `## ${MANIFEST.canonical.tasks}\n\n${item}`;
  const last = lines.findLast(
    (line) => line.role !== 'blank' && line.index < (outline.wrapper?.close ?? Infinity),
  );
  return last ? markAt(paragraphAfter(lines, last), section) : insertion(0, `${section}\n`);
}

/** The ways to add a task: at the end of a list and in its style, else under a heading, else in a new section. */
export function addCandidates(read: PlanReading, task: NewTask, sectionId?: string): Splice[][] {
  const bullets = boxesFor(task, '[ ]').map((box) => `- ${box}${withDetails('- ', task)}`);
  const { plan, source } = read;
  const sections = plan.sections.filter(({ id, kind, itemId }) =>
    sectionId ? id === sectionId : kind === 'tasks' && !itemId,
  );
  const ranked = sections.toSorted(
    (a, b) => Number(a.typedBy === 'content') - Number(b.typedBy === 'content'),
  );
  const ids = [...ranked.map(({ id }) => id), ...(sectionId ? [] : [null])];
  const model = ids
    .map((id) => read.entries.findLast(({ item }) => item.type === 'task' && item.sectionId === id))
    .find(Boolean);
  const joined = model ? joinList(source, read.held.get(model.region) ?? [], task) : [];
  const headed = ranked.slice(0, 1).flatMap(({ line }) => {
    const below = source.outline.headings.find(({ from }) => from === line - 1)?.to ?? line;
    const gap = isBlank(source.lines[below]) ? '' : '\n';
    return bullets.map((bullet) => insertion(source.line(below - 1).end, `\n\n${bullet}${gap}`));
  });
  // One more box can change how a file with no boxes is read, and a number cannot.
  const items = sectionId ? [] : [...bullets, `1. ${withDetails('1. ', task)}`];
  return [...joined, ...headed, ...items.map((item) => newSection(source, item))].map((splice) => [splice]);
}

/** The ways to add a subtask: after those that it has and in their style, else below all that stands in it. */
export function subtaskCandidates(source: Source, parent: TaskEntry, task: NewTask): Splice[][] {
  const { site, item, children } = parent;
  const subtasks = children.filter(isTaskEntry).filter((child) => child.site.shape === 'item');
  const last = subtasks.at(-1);
  const usesTabs = source.lines.some(({ raw, marker }) => marker && raw.startsWith('\t'));
  const indent = usesTabs
    ? `${indentOf(site.first)}\t`
    : innerPrefix(site.first).padEnd(site.first.markerAt + 2);
  const [gap, marker] = parent.ownsHeading ? ['\n\n', '- '] : ['\n', `${indent}- `];
  const own = boxesFor(task, site.tick.form === 'keyword' ? openBox(site) : '[ ]').map((box) =>
    insertion(source.line(item.endLine - 1).end, gap + marker + box + withDetails(marker, task)),
  );
  return [...(last ? newItem(source, last, subtasks.length === 1, task) : []), ...own].map((splice) => [
    splice,
  ]);
}

/** The ways to put a task back beside a neighbour that it had. */
export function besideCandidates(
  source: Source,
  other: TaskEntry,
  side: Beside['side'],
  block: string,
): Splice[][] {
  if (side === 'inside') return subtaskCandidates(source, other, carried(block));
  return ['\n', '\n\n'].map((gap) => [
    side === 'above'
      ? insertion(other.site.first.start, block + gap)
      : insertion(source.line(other.item.endLine - 1).end, gap + block),
  ]);
}

/** A task's lines without their list marker and quotes, to stand in another list. */
export function carried(block: string): NewTask {
  const [first, ...rest] = splitLines(block) as [Line, ...Line[]];
  const quotes = new RegExp(String.raw`^(?:[ \t]*>){0,${first.quote}}`);
  const details = rest.map(({ raw }) => raw.replace(quotes, ''));
  return { text: first.raw.slice(first.contentAt), details, isCarried: true };
}
