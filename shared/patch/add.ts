import { MANIFEST } from '../contract/manifest';
import type { Region } from '../plan/blocks/regions';
import type { Source } from '../plan/blocks/source';
import { cellsOf } from '../plan/blocks/tables';
import { isTaskEntry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import { paragraphAfter, type TaskSite } from '../plan/items/sites';
import { indentOf, innerPrefix, isBlank, trimmedEnd, type Line } from '../plan/outline/lines';
import { newTaskLines, type NewTask } from './lines';
import { placeInSection } from './place';
import { cellsForFields } from './row-fields';
import { insertion, markAt } from './splice';
import type { Beside, Splice } from './types';

function openBox({ tick, first }: TaskSite): string {
  if (tick.form === 'keyword') {
    const { start, end, words } = tick.keyword;
    const lead = first.text.slice(first.contentAt, start - first.start);
    return `${lead}${words.open?.[0]}${/^\S*/.exec(first.text.slice(end - first.start))?.[0]}`;
  }
  if (tick.form !== 'box') return '';
  return tick.box.bracketed ? '[ ]' : tick.box.ticked ? '☐' : tick.box.written;
}

const markerAfter = ({ text, contentAt }: Line): string =>
  text.slice(0, contentAt).replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));

/** An empty line, inside the quote that `line` stands in. */
const gapBelow = ({ text, markerAt }: Line): string => `\n${text.slice(0, markerAt).trimEnd()}`;

function newItem(source: Source, last: TaskEntry, isOnly: boolean, task: NewTask): Splice[] {
  const { first } = last.site;
  const { endLine } = last.item;
  const isLoose = endLine > last.to || (!isOnly && isBlank(source.lines[first.index - 1]));
  return newTaskLines(task, markerAfter(first), openBox(last.site)).map((lines) =>
    insertion(source.line(endLine - 1).end, `${isLoose ? gapBelow(first) : ''}\n${lines}`),
  );
}

function newRow({ lines }: Source, { site }: TaskEntry, text: string, details: string[] = []): Splice[] {
  const { first, tick, column = -1 } = site;
  const fields = cellsForFields(details, first.index, (at) => lines[at]?.text ?? '');
  if (!fields || fields.has(column)) return [];
  const cells = cellsOf(first).map((cell, c) => {
    const box =
      tick.form === 'box' && tick.box.start >= cell.start && tick.box.end <= cell.end ? openBox(site) : '';
    if (c === column) return `${box} ${text.replaceAll('|', '\\|')}`.trim();
    if (fields.has(c)) return `${box} ${fields.get(c)}`.trim();
    return c === 0 && /^\d+$/.test(cell.text) ? String(Number(cell.text) + 1) : box;
  });
  return [insertion(first.end, `\n${first.text.slice(0, first.contentAt)}| ${cells.join(' | ')} |`)];
}

function joinList(read: PlanReading, region: Region, task: NewTask): Splice[] {
  const { source } = read;
  const place = placeInSection(read, region);
  if (!place) return [];
  if ('label' in place) {
    const { first } = place.label;
    const marker = `${first.text.slice(0, first.markerAt)}- `;
    const gap = first.marker ? '' : gapBelow(first);
    return newTaskLines(task, first.marker ? first.text.slice(0, first.contentAt) : marker).map((lines) =>
      insertion(first.start, `${lines}${gap}\n`),
    );
  }
  if ('group' in place) {
    const { first, to } = place.group;
    return newTaskLines(task, markerAfter(first)).map((lines) =>
      insertion(source.line(to - 1).end, `\n${lines}`),
    );
  }
  const { last, isOnly } = place;
  if (last.site.shape !== 'row') return newItem(source, last, isOnly, task);
  return 'block' in task ? [] : newRow(source, last, task.text, task.details);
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
  const bullets = newTaskLines(task, '- ');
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
  const joined = model ? joinList(read, model.region, task) : [];
  const headed = ranked.slice(0, 1).flatMap(({ line }) => {
    const below = source.outline.headings.find(({ from }) => from === line - 1)?.to ?? line;
    const gap = isBlank(source.lines[below]) ? '' : '\n';
    return bullets.map((bullet) => insertion(source.line(below - 1).end, `\n\n${bullet}${gap}`));
  });
  // The task may also go below the section's last maybe, since list entries under a new box would read as
  // remarks on it.
  const lastMaybe = plan.maybe.findLast((maybe) => maybe.sectionId === ranked[0]?.id);
  const below = lastMaybe
    ? bullets.map((bullet) =>
        markAt(paragraphAfter(source.lines, source.line(lastMaybe.endLine - 1)), bullet),
      )
    : [];
  const items = sectionId ? [] : bullets;
  return [...joined, ...headed, ...below, ...items.map((item) => newSection(source, item))].map((splice) => [
    splice,
  ]);
}

/**
 * The end of a task's own lines, before a step's unindented text or a heading's subsections. Text added here
 * is inside the task.
 */
export function endOfOwnLines({ lines }: Source, { item, to }: TaskEntry): number {
  return (lines[trimmedEnd(lines, item.line, Math.min(to, item.endLine)) - 1] as Line).end;
}

/**
 * The ways to add a subtask: after the existing subtasks and in their style, or else at the end of the
 * parent.
 */
export function subtaskCandidates(source: Source, parent: TaskEntry, task: NewTask): Splice[][] {
  const { site, children } = parent;
  const subtasks = children.filter(isTaskEntry).filter((child) => child.site.shape === 'item');
  const last = subtasks.at(-1);
  const usesTabs =
    !site.first.quote && source.lines.some(({ raw, marker }) => marker && raw.startsWith('\t'));
  const indent = usesTabs
    ? `${indentOf(site.first)}\t`
    : innerPrefix(site.first).padEnd(site.first.markerAt + 2);
  const [gap, marker] = parent.ownsHeading ? ['\n\n', '- '] : ['\n', `${indent}- `];
  const own = newTaskLines(task, marker, site.tick.form === 'keyword' ? openBox(site) : '[ ]').map((lines) =>
    insertion(endOfOwnLines(source, parent), gap + lines),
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
  if (side === 'inside') return subtaskCandidates(source, other, { block });
  return (/\n\s*\n/.test(block) ? ['\n\n', '\n'] : ['\n', '\n\n']).map((gap) => [
    side === 'above'
      ? insertion(other.site.first.start, block + gap)
      : insertion(source.line(other.item.endLine - 1).end, gap + block),
  ]);
}
