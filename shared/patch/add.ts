import { MANIFEST } from '../contract/manifest';
import type { Source } from '../plan/blocks/source';
import { cellsOf } from '../plan/blocks/tables';
import { isTaskEntry, type Entry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import { paragraphAfter, type TaskSite } from '../plan/items/sites';
import { isBlank } from '../plan/outline/lines';
import { insertion, markAt } from './splice';
import type { AddIntent, Splice } from './types';

type NewTask = Pick<AddIntent, 'text' | 'details'>;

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
  const box = openBox(last.site);
  const isLoose = !isOnly && isBlank(source.lines[first.index - 1]);
  const lead = `${isLoose ? '\n' : ''}\n${marker}`;
  const at = source.line(last.item.endLine - 1).end;
  // A box makes a task of text that would not read as one by itself.
  return [insertion(at, `${lead}${box && `${box} `}${text}`), insertion(at, `${lead}[ ] ${text}`)];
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

function joinList(source: Source, section: Entry[], task: NewTask): Splice[] {
  const tasks = section
    .filter(isTaskEntry)
    .filter(({ site, parent }) => !parent && !['heading', 'listed'].includes(site.shape));
  const last = tasks.at(-1);
  if (!last) return [];
  if (last.site.shape !== 'row') return newItem(source, last, tasks.length === 1, task);
  return task.details?.length ? [] : newRow(last, task.text);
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
  const text = withDetails('- ', task);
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
  const headed = ranked.slice(0, 1).map(({ line }) => {
    const below = source.outline.headings.find(({ from }) => from === line - 1)?.to ?? line;
    const gap = isBlank(source.lines[below]) ? '' : '\n';
    return insertion(source.line(below - 1).end, `\n\n- [ ] ${text}${gap}`);
  });
  // One more box can change how a file with no boxes is read, and a number cannot.
  const items = sectionId ? [] : [`- [ ] ${text}`, `1. ${withDetails('1. ', task)}`];
  return [...joined, ...headed, ...items.map((item) => newSection(source, item))].map((splice) => [splice]);
}

/** Only a task that is one line can be removed: it is how an added task is taken back. */
export function removeCandidates(source: Source, task: TaskEntry): Splice[][] {
  const { first, shape } = task.site;
  if (shape === 'heading' || shape === 'listed' || task.item.endLine > task.item.line) return [];
  const above = source.lines[first.index - 1];
  return [
    [{ start: above?.end ?? 0, end: above ? first.end : (source.lines[1]?.start ?? first.end), text: '' }],
  ];
}
