// A table's row has no lines under it, so its other cells travel between plans as lines such as "- Owner: Odile".
import { fold } from '../contract/fold';
import { termsOf } from '../contract/terms';
import { readBox } from '../plan/blocks/inline/box';
import { cellsOf, isDelimiterRow, plainCell, unescapeCell } from '../plan/blocks/tables';
import { splitLines } from '../plan/outline/lines';
import type { TaskFacts } from '../plan/types';

const FIELD = /^\s*- ([^:]+): (.+)$/;
const QUOTES = /^[\s>]*/;

const cellsIn = (row: string): string[] =>
  splitLines(`${row.replace(QUOTES, '')}\n`)
    .slice(0, 1)
    .flatMap(cellsOf)
    .map(({ text }) => text);

/** The headings of the table that has a row at this index. */
function headingsAbove(index: number, lineAt: (index: number) => string): string[] {
  let at = index;
  while (at > 0 && !isDelimiterRow(lineAt(at).replace(QUOTES, ''))) at -= 1;
  return at > 0 ? cellsIn(lineAt(at - 1)).map(plainCell) : [];
}

/** Whether a cell holds only an "open" status or a row number, which the moved task does not need. */
function isBookkeeping(cell: string, column: number): boolean {
  const words = readBox(cell, 0)?.text ?? cell;
  return fold(words) === ''
    ? !/\p{Extended_Pictographic}/u.test(words)
    : termsOf().is(words, 'open') || (column === 0 && /^\d+$/.test(words));
}

/** A line for each cell of a row that says something besides the task's words. */
export function fieldsOfRow({ line, text }: TaskFacts, lines: string[]): string[] {
  const headings = headingsAbove(line - 1, (at) => lines[at] ?? '');
  const cells = cellsIn(lines[line - 1] ?? '');
  const own = cells.findIndex((cell) => fold(plainCell(cell)).includes(fold(text)));
  return cells.flatMap((cell, column) => {
    if (column === own || isBookkeeping(cell, column)) return [];
    return `- ${headings[column] ? `${headings[column]}: ` : ''}${unescapeCell(cell)}`;
  });
}

/**
 * The cells, by column, for a new row below the row at this index. Null when a line of `details` has no column there,
 * so that the task must become a list item to keep it.
 */
export function cellsForFields(
  details: string[],
  index: number,
  lineAt: (index: number) => string,
): Map<number, string> | null {
  const headings = headingsAbove(index, lineAt).map(fold);
  const cells = new Map<number, string>();
  for (const detail of details) {
    const [, heading = '', value = ''] = FIELD.exec(detail) ?? [];
    const column = heading ? headings.indexOf(fold(heading)) : -1;
    if (column < 0 || cells.has(column)) return null;
    cells.set(column, value.replaceAll('|', '\\|'));
  }
  return cells;
}
