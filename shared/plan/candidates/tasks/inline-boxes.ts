import { fold } from '../../../contract/fold';
import { readBox, type BoxedText } from '../../blocks/inline/box';
import { withoutCode } from '../../blocks/inline/plain';
import type { Source } from '../../blocks/source';
import { splitCell, type Cell, type CellMark, type TableRow, type Table } from '../../blocks/tables';
import { MARK_BREAK } from '../../outline/fields';
import { contentStart, type Line } from '../../outline/lines';
import { isMark, toolSlotOn } from '../decisions/answer';

/** A box that shares its line with other text or other boxes: behind a `<br>`, or one of several in a table's row. */
export interface InlineBox {
  boxed: BoxedText;
  /** From its box to the end of its words and notes. */
  place: Cell;
  notes: CellMark[];
  /** Null outside a table. */
  column: number | null;
  /** What stands before the first box of its cell or line. */
  lead: string;
}

const BREAK = /<br\s*\/?>(?:[\s>]|&nbsp;)*(?:(?:[-*+•]|\d+[.)])\s+)?/gi;
const BULLET = /^(?:[-*+•]\s+)?/;
/** A coloured square is often just an icon, so it does not count. */
const isPlainBox = ({ box }: BoxedText): boolean => box.bracketed || /[☐☑☒]/.test(box.written);

/**
 * Whether the line break at `from` is inside a note or answer that Plandeck wrote into a cell or after a box.
 */
const partsMark = (text: string, from: number): boolean =>
  text.startsWith(MARK_BREAK, from) && /<br>\*\*[^*]+:\*\* /.test(text.slice(0, from));

/** The boxes behind the breaks of a cell or a line, and in a cell the one at its start too. */
function boxesIn(source: Source, { text, start }: Cell, column: number | null): InlineBox[] {
  const breaks = [...withoutCode(text).matchAll(BREAK)].map(({ 0: whole, index }) => ({
    from: index,
    at: index + whole.length,
  }));
  const openings = [
    ...(column === null ? [] : [{ from: 0, at: BULLET.exec(text)?.[0].length ?? 0 }]),
    ...breaks,
  ].filter(({ from, at }) => {
    if (partsMark(text, from)) return false;
    const boxed = readBox(text.slice(at), 0);
    return boxed !== null && isPlainBox(boxed);
  });
  const lead = text.slice(0, openings[0]?.from).trimEnd();
  return openings.flatMap(({ at }, i) => {
    const own = text.slice(at, openings[i + 1]?.from).trimEnd();
    const place = { text: own, start: start + at, end: start + at + own.length };
    const { words, marks: notes } = splitCell(place, (label) => source.terms.is(label, 'note'));
    const boxed = readBox(words.text, words.start);
    return boxed ? { boxed, place, notes, column, lead } : [];
  });
}

/** The boxes behind `<br>` on a line, as old Kanban boards write a card's subtasks. None unless all have words. */
export function boxesOnLine(source: Source, line: Line): InlineBox[] {
  // The user's own words in a note or an answer are never tasks.
  if (!/<br/i.test(line.content) || isMark(source, line) || toolSlotOn(source, line)) return [];
  const start = contentStart(line);
  const boxes = boxesIn(source, { text: line.content, start, end: start + line.content.length }, null);
  return boxes.every(({ boxed }) => fold(boxed.text)) ? boxes : [];
}

/** The boxes of a row, unless it has just one at the start of a cell: then the row is the task. */
export function boxesInRow(source: Source, { header }: Table, { line, cells }: TableRow): InlineBox[] {
  if (!/[[［【☐☑☒]/.test(line.content)) return [];
  const shown = cells.slice(0, header.cells.length);
  const boxes = shown.flatMap((cell, column) => boxesIn(source, cell, column));
  const [first, second] = boxes;
  if (!second && shown.some(({ start }) => start === first?.place.start)) return [];
  // A box with no words is named by its row and its column.
  const name = shown.find(({ text }, column) => fold(text) && !boxes.some((one) => one.column === column));
  return boxes.map((one) => {
    if (fold(one.boxed.text)) return one;
    const names = [one.lead || name?.text, header.cells[one.column ?? 0]?.text, one.boxed.text];
    return { ...one, boxed: { ...one.boxed, text: names.filter(Boolean).join(' · ') || '…' } };
  });
}
