import type { Line } from './lines';
import { renderInline } from './markdown/inline';
import type { Rich } from './rich';
import { isDelimiterRow } from './markdown/pieces';
import { splitStamp } from './fields';
import type { Opening, Range, Site } from './sites';

/** A cell's text, without the spaces around it. */
export interface Cell extends Range {
  text: string;
}

export interface SourceTable {
  header: Line;
  rows: Line[];
}

export function cellsOf(line: Line): Cell[] {
  const pipes = [...line.content.matchAll(/\\.|\|/g)]
    .filter(([text]) => text === '|')
    .map(({ index }) => index);
  if (pipes[0] !== 0) pipes.unshift(-1);
  if (pipes.at(-1) !== line.content.length - 1) pipes.push(line.content.length);
  return pipes.slice(1).map((right, i) => {
    const left = (pipes[i] as number) + 1;
    const padded = line.content.slice(left, right);
    const text = padded.trim();
    const start =
      line.start + line.contentAt + left + (text ? padded.indexOf(text) : Math.min(1, padded.length));
    return { text, start, end: start + text.length };
  });
}

/** GFM reads `\|` in a cell as a pipe, in code too. */
export function renderCell(markdown: string): Rich[] {
  return renderInline(markdown.replaceAll('\\|', '|'));
}

/** The table whose header is `lines[at]`. */
export function tableAt(lines: Line[], at: number): SourceTable | null {
  const [header, delimiter] = [lines[at], lines[at + 1]];
  if (header?.role !== 'text' || !header.content.includes('|') || !isDelimiterRow(delimiter?.content ?? ''))
    return null;
  let end = at + 2;
  while (lines[end]?.role === 'text' && lines[end]?.content.includes('|')) end += 1;
  return { header, rows: lines.slice(at + 2, end) };
}

/** A row has no room under it, so its marks follow the cell's text, each after a `<br>`. */
export function cellOpening(cell: Cell): Opening {
  return { at: cell.end, lead: '<br>', inTable: true };
}

export interface CellMark {
  label: string;
  value: string;
  cut: Range;
}

/** Parts a cell's own words from the marks that `isMark` knows by their labels. */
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
    marks.unshift({ label, value: value.replaceAll('\\|', '|'), cut });
  }
  return { words: { text, start: cell.start, end: cell.start + text.length }, marks };
}

export function asNotes(marks: CellMark[]): Site['notes'] {
  return marks.map(({ value, cut }) => ({ text: splitStamp(value).words, cut }));
}
