import { isElement, plainText, type Rich, type RichElement } from '../../../../shared/plan/rich';
import { elementsIn } from '../../../base/rich/elements';
import type { When } from './today';

/** An appointment, or something waited for. */
export interface RailRow {
  when?: When;
  since?: string;
  /** The time, as written. */
  time: Rich[];
  lead: Rich[];
  /** A table row's other cells, under their columns' names. */
  facts: { name: string; nodes: Rich[] }[];
}

export type Run = { prose: Rich[] } | { rows: RailRow[]; columns: RichElement[] };

const isTime = (node: Rich): boolean => isElement(node, 'time');
const hasTime = (node: Rich): boolean => isTime(node) || (isElement(node) && node.children.some(hasTime));

/** Parts a section into prose and rows. Lists and tables become rows when `isRow` holds for any line of theirs. */
export function toRuns(nodes: Rich[], isRow: (line: RichElement) => boolean): Run[] {
  const runs: Run[] = [];
  for (const node of nodes) {
    const run = (isElement(node) && rowsOf(node, isRow)) || { prose: [node] };
    const last = runs.at(-1);
    if (last && 'prose' in last && 'prose' in run) last.prose.push(node);
    else if (last && 'rows' in last && 'rows' in run && run.columns.length === 0) last.rows.push(...run.rows);
    else runs.push(run);
  }
  return runs;
}

function rowsOf(node: RichElement, isRow: (line: RichElement) => boolean): Run | null {
  if (node.tag === 'p') return node.when ? { rows: [lineRow(node)], columns: [] } : null;
  const lines = elementsIn(node.children);
  if (!lines.some(isRow)) return null;
  if (node.tag === 'ul' || node.tag === 'ol') return { rows: lines.map(lineRow), columns: [] };
  if (node.tag !== 'table') return null;
  const columns = elementsIn(lines[0]?.children ?? []);
  return { rows: lines.slice(1).map((line) => tableRow(line, columns)), columns };
}

function lineRow({ when, since, children }: RichElement): RailRow {
  const [time, lead] = takeLeadingTime(children);
  return { when, since, time, lead, facts: [] };
}

function tableRow({ when, since, children }: RichElement, columns: RichElement[]): RailRow {
  const cells = elementsIn(children)
    .map((cell, index) => ({ name: plainText(columns[index]?.children ?? []), nodes: cell.children }))
    .filter(({ nodes }) => nodes.length > 0);
  const timeCell = cells.find(({ nodes }) => nodes.some(hasTime));
  const [time, rest] = takeLeadingTime(timeCell?.nodes ?? []);
  const [lead, ...facts] = cells
    .map((cell) => (cell === timeCell ? { ...cell, nodes: rest } : cell))
    .filter(({ nodes }) => nodes.length > 0);
  return { when, since, time, lead: lead?.nodes ?? [], facts };
}

/** Lifts a time off the start of a line, with the dash after it. One in mid-sentence stays where it is. */
function takeLeadingTime(nodes: Rich[]): [time: Rich[], rest: Rich[]] {
  const [first, ...rest] = nodes.filter((node) => node !== '');
  if (!isElement(first)) return [[], nodes];
  if (isTime(first)) return [[first], withoutSeparator(rest)];
  const [time, children] = takeLeadingTime(first.children);
  if (time.length === 0) return [[], nodes];
  return [time, children.length > 0 ? [{ ...first, children }, ...rest] : withoutSeparator(rest)];
}

function withoutSeparator(nodes: Rich[]): Rich[] {
  const [first, ...rest] = nodes;
  if (typeof first !== 'string') return nodes;
  return [first.replace(/^\s*[-–—:·|]?\s*/, ''), ...rest].filter((node) => node !== '');
}
