import { MANIFEST } from '../contract/manifest';
import { isBlank, itemEnd, type Line } from '../plan/lines';
import type { ReadPlan } from '../plan/read';
import type { Found, Reading } from '../plan/reading';
import { paragraphAfter, type TaskSite } from '../plan/sites';
import { cellsOf } from '../plan/tables';
import type { Task } from '../plan/types';
import { insertion, markAt } from './splice';
import type { AddIntent, Splice } from './types';

type NewTask = Pick<AddIntent, 'text' | 'details'>;

function openBox({ tick }: TaskSite): string {
  if (tick.form !== 'box') return '';
  return tick.box.bracketed ? '[ ]' : tick.box.ticked ? '☐' : tick.box.written;
}

function lastLineOf(reading: Reading, { site, region }: Found<Task>): Line {
  const end = Math.max(
    itemEnd(reading.lines, site.first, region.to),
    reading.lines.findIndex((line) => line.end === site.noteOpening.at) + 1,
  );
  return reading.line(end - 1);
}

/** A task's first line, and the lines under it, indented to stand inside an item that starts with `marker`. */
function withDetails(marker: string, { text, details = [] }: NewTask): string {
  const filled = details.filter((line) => line.trim());
  const shared = Math.min(...filled.map((line) => line.search(/\S/)));
  const prefix = marker.replace(/[^>\t]/g, ' ').padEnd(2);
  return [text, ...details.map((line) => (prefix + line.slice(shared)).trimEnd())].join('\n').trimEnd();
}

function newItem(reading: Reading, last: Found<Task>, isOnly: boolean, task: NewTask): Splice[] {
  const { first } = last.site;
  const marker = first.text
    .slice(0, first.contentAt)
    .replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));
  const text = withDetails(marker, task);
  const box = openBox(last.site);
  const isLoose = !isOnly && isBlank(reading.lines[first.index - 1]);
  const lead = `${isLoose ? '\n' : ''}\n${marker}`;
  const at = lastLineOf(reading, last).end;
  // A box makes a task of text that would not read as one by itself.
  return [insertion(at, `${lead}${box && `${box} `}${text}`), insertion(at, `${lead}[ ] ${text}`)];
}

function newRow({ site }: Found<Task>, text: string): Splice[] {
  const { first, tick, column } = site;
  const cells = cellsOf(first).map((cell, c) => {
    const box =
      tick.form === 'box' && tick.box.start >= cell.start && tick.box.end <= cell.end ? openBox(site) : '';
    if (c === column) return `${box} ${text.replaceAll('|', '\\|')}`.trim();
    return c === 0 && /^\d+$/.test(cell.text) ? String(Number(cell.text) + 1) : box;
  });
  return [insertion(first.end, `\n${first.text.slice(0, first.contentAt)}| ${cells.join(' | ')} |`)];
}

function joinList(reading: Reading, section: Found[], task: NewTask): Splice[] {
  const tasks = section.filter(
    (found): found is Found<Task> =>
      found.site.type === 'task' && found.site.shape !== 'heading' && !found.parent,
  );
  const last = tasks.at(-1);
  if (!last) return [];
  if (last.site.shape === 'item') return newItem(reading, last, tasks.length === 1, task);
  return task.details?.length ? [] : newRow(last, task.text);
}

function newSection({ lines, outline }: Reading, text: string): Splice[] {
  const section = `## ${MANIFEST.canonical.tasks}\n\n- [ ] ${text}`;
  const last = lines.findLast(
    (line) => line.role !== 'blank' && line.index < (outline.wrapper?.close ?? Infinity),
  );
  return last ? [markAt(paragraphAfter(last), section)] : [insertion(0, `${section}\n`)];
}

/** The ways to add a task: at the end of a list and in its style, else under a heading, else in a new section. */
export function addCandidates(read: ReadPlan, task: NewTask, sectionId?: string): Splice[][] {
  const text = withDetails('- ', task);
  const { plan, reading } = read;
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
  const joined = model ? joinList(reading, read.locate(model.region), task) : [];
  const headed = ranked.slice(0, 1).map(({ line }) => {
    const below = reading.outline.headings.find(({ from }) => from === line - 1)?.to ?? line;
    const opening = paragraphAfter(reading.line(below - 1));
    return markAt(opening, `- [ ] ${text}${isBlank(reading.lines[below]) ? '' : '\n'}`);
  });
  return [...joined, ...headed, ...(sectionId ? [] : newSection(reading, text))].map((splice) => [splice]);
}

/** Only a task that is one line can be removed: it is how an added task is taken back. */
export function removeCandidates(reading: Reading, task: Found<Task>): Splice[][] {
  const { first, shape } = task.site;
  if (shape === 'heading' || (shape === 'item' && lastLineOf(reading, task) !== first)) return [];
  const above = reading.lines[first.index - 1];
  return [
    [{ start: above?.end ?? 0, end: above ? first.end : (reading.lines[1]?.start ?? first.end), text: '' }],
  ];
}
