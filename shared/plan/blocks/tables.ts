import { contentStart, type Line, type Range } from '../outline/lines';
import { plainOf } from './inline/plain';

/** A cell's text, without the spaces around it. */
export interface Cell extends Range {
  text: string;
}

export interface TableRow {
  line: Line;
  cells: Cell[];
}

export interface Table {
  header: TableRow;
  rows: TableRow[];
}

const DELIMITER_ROW = /^\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$/;

export function isDelimiterRow(text: string): boolean {
  return text.includes('|') && text.length < 2000 && DELIMITER_ROW.test(text.replace(/\s+/g, ' '));
}

export function cellsOf(line: Line): Cell[] {
  const { content } = line;
  const pipes: number[] = content.startsWith('|') ? [] : [-1];
  for (let at = 0; at < content.length; at += content[at] === '\\' ? 2 : 1)
    if (content[at] === '|') pipes.push(at);
  if (pipes.at(-1) !== content.length - 1) pipes.push(content.length);
  return pipes.slice(1).map((right, i) => {
    const left = (pipes[i] as number) + 1;
    const padded = content.slice(left, right);
    const text = padded.trim();
    const start = contentStart(line) + left + (text ? padded.indexOf(text) : Math.min(1, padded.length));
    return { text, start, end: start + text.length };
  });
}

/** GFM reads `\|` in a cell as a pipe, in code too. */
export const unescapeCell = (markdown: string): string => markdown.replaceAll('\\|', '|');

export const plainCell = (markdown: string): string => plainOf(unescapeCell(markdown));

export function startsTable(lines: Line[], at: number): boolean {
  const header = lines[at];
  return (
    header?.role === 'text' && header.content.includes('|') && isDelimiterRow(lines[at + 1]?.content ?? '')
  );
}

/** The table whose header is `lines[at]`. */
export function tableAt(lines: Line[], at: number, limit: number): Table | null {
  if (at + 2 > limit || !startsTable(lines, at)) return null;
  let end = at + 2;
  while (end < limit && lines[end]?.role === 'text' && lines[end]?.content.includes('|')) end += 1;
  const rowOf = (line: Line): TableRow => ({ line, cells: cellsOf(line) });
  return { header: rowOf(lines[at] as Line), rows: lines.slice(at + 2, end).map(rowOf) };
}

/** A row has no room under it, so its marks follow the cell's text, each after a `<br>`. */
export interface CellMark {
  label: string;
  value: string;
  cut: Range;
}

/** Splits a cell into its own words and the marks whose labels `isMark` accepts. */
export function splitCell(
  cell: Cell,
  isMark: (label: string) => boolean,
): { words: Cell; marks: CellMark[] } {
  const marks: CellMark[] = [];
  let { text } = cell;
  for (let at; (at = text.lastIndexOf('<br>**')) > 0; text = text.slice(0, at)) {
    const [, label, value] = /^<br>\*\*([^*]+):\*\* (.+)$/.exec(text.slice(at)) ?? [];
    if (!label || !value || !isMark(label)) break;
    const cut = { start: cell.start + at, end: cell.start + text.length };
    marks.unshift({ label, value: unescapeCell(value), cut });
  }
  return { words: { text, start: cell.start, end: cell.start + text.length }, marks };
}
