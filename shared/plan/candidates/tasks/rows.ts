import { fold } from '../../../contract/fold';
import type { Terms } from '../../../contract/terms';
import { readBox, type BoxedText } from '../../blocks/inline/box';
import type { Source } from '../../blocks/source';
import { splitCell, type Cell, type CellMark, type TableRow, type Table } from '../../blocks/tables';
import type { TaskState } from '../../types';
import { boxedWords, plainWords, type TaskWords } from './words';

/** Which column holds a row's words, and which its state. */
export interface Columns {
  text: number;
  /** -1 when there is none. */
  status: number;
}

export interface TaskTableRow extends TableRow {
  table: Table;
  columns: Columns;
  /** The column that holds its words, and the one that holds its box. */
  at: number;
  boxAt: number;
  notes: CellMark[];
}

const STATUS_EMOJI = /^\W{0,2}(?:[✅✔✓⏳⌛❌]|🔄|🚧)/u;
const STATES = ['done', 'cancelled', 'deferred', 'doing'] as const;

/** The state in a status cell. Struck-out words are an earlier state, and are ignored. */
function stateOfCell(status: string, terms: Terms): TaskState {
  if (/^[*\s]*(?:[✅✔✓]|x$)/i.test(status)) return 'done';
  const words = status.replace(/~~.*?~~/g, '');
  return STATES.find((state) => terms.starts(words, state)) ?? 'open';
}

function statusColumn({ header, rows }: Table, terms: Terms): number {
  const named = header.cells.findIndex(
    ({ text }) => terms.is(text, 'status') || /^[✅✔✓]\ufe0f?$/.test(text),
  );
  const isStatus = (text = ''): boolean =>
    (STATUS_EMOJI.test(text) && text.length < 16) ||
    terms.is(text.replace(/~~.*?~~/g, ''), 'open', ...STATES);
  return named >= 0
    ? named
    : header.cells.findIndex((_, c) => rows.every(({ cells }) => isStatus(cells[c]?.text)));
}

/** The column that is headed as the task, else the wordiest. Our marks add nothing to its length. */
function textColumn({ header, rows }: Table, status: number, terms: Terms): number {
  for (const term of ['task', 'itemColumn'] as const) {
    const named = header.cells.findIndex(({ text }) => terms.is(text, term));
    if (named >= 0) return named;
  }
  const lengthOf = (text = ''): number => text.replace(/<br>\*\*.*|\]\([^)]*\)/g, '').length;
  const lengths = header.cells.map(({ text }, c) => {
    const length = rows.reduce((sum, { cells }) => sum + lengthOf(cells[c]?.text), 0);
    return c === status ? -1 : length / (terms.is(text, 'aside') ? 10 : 1);
  });
  return lengths.indexOf(Math.max(...lengths));
}

export function columnsOf(table: Table, terms: Terms): Columns {
  const status = statusColumn(table, terms);
  return { status, text: textColumn(table, status, terms) };
}

/** In a status such as "⬜ Offline", the square is a colour and no box. */
function boxIn(cell: Cell, isStatus: boolean, terms: Terms): BoxedText | null {
  const boxed = readBox(cell.text, cell.start);
  const isColour = boxed && !boxed.box.bracketed && isStatus && fold(boxed.text) !== '';
  return isColour && !terms.starts(boxed.text, 'open', 'done') ? null : boxed;
}

function wordsOfRow(
  source: Source,
  cell: Cell,
  boxed: BoxedText | null,
  status: Cell | undefined,
): TaskWords {
  const text = readBox(cell.text, 0)?.text ?? cell.text;
  if (boxed) return boxedWords(source, { box: boxed.box, text });
  const words = plainWords(source, text, cell.start);
  if (!status) return words;
  const state = stateOfCell(status.text, source.terms);
  const tick = { form: 'cell', start: status.start, end: status.end, written: status.text } as const;
  return words.state === 'open' || state === 'done' ? { ...words, tick, state } : words;
}

export function readTaskRow(
  source: Source,
  table: Table,
  columns: Columns,
  row: TableRow,
): { row: TaskTableRow; words: TaskWords } | null {
  const { terms } = source;
  const boxes = row.cells.map((cell, c) => boxIn(cell, c === columns.status, terms));
  const boxAt = boxes.findIndex(Boolean);
  const boxed = boxes[boxAt] ?? null;
  const at = boxed?.text && boxAt !== columns.status ? boxAt : columns.text;
  const cell = row.cells[at];
  if (!cell || at >= table.header.cells.length) return null;
  const { words: own, marks: notes } = splitCell(cell, (label) => terms.is(label, 'note'));
  const words = wordsOfRow(source, own, boxed, at === columns.status ? undefined : row.cells[columns.status]);
  const { line, cells } = row;
  return fold(words.written) ? { row: { line, cells, table, columns, at, boxAt, notes }, words } : null;
}
