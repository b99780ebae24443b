import { fold } from '../../contract/fold';
import type { Terms } from '../../contract/terms';
import type { Line } from '../lines';
import { isElement, type RichElement } from '../rich';
import { saysNone } from '../sections/none';
import type { Tick } from '../sites';
import { asNotes, cellOpening, cellsOf, renderCell, splitCell, type Cell } from '../tables';
import { readBox } from './box';
import { readDoneMark, statusOf } from './done-mark';
import { addTask, type TaskScope } from './task';

interface Row {
  element: RichElement;
  line: Line;
  cells: Cell[];
}

const STATUS_EMOJI = /^\W{0,2}(?:[✅✔✓⏳⌛❌]|🔄|🚧)/u;
const TEXT_HEADERS = /^\W*(item|what|description|title|name)s?\W*$/i;

function saysDone(status: string, terms: Terms): boolean {
  return /^[*\s]*(?:[✅✔✓]|x$)/i.test(status) || terms.starts(status, 'done');
}

function statusColumn(header: Cell[], rows: Row[], terms: Terms): number {
  const named = header.findIndex(({ text }) => terms.is(text, 'status') || /^[✅✔✓]\ufe0f?$/.test(text));
  const isStatus = (text = ''): boolean =>
    (STATUS_EMOJI.test(text) && text.length < 16) || terms.is(text, 'done', 'open');
  return named >= 0 ? named : header.findIndex((_, c) => rows.every(({ cells }) => isStatus(cells[c]?.text)));
}

/** The column that is headed as the task, else the wordiest. */
function textColumn(header: Cell[], rows: Row[], status: number, terms: Terms): number {
  const named = [(text: string) => terms.is(text, 'task'), (text: string) => TEXT_HEADERS.test(text)]
    .map((matches) => header.findIndex(({ text }) => matches(text)))
    .find((column) => column >= 0);
  if (named !== undefined) return named;
  const length = (c: number): number =>
    c === status
      ? -1
      : rows.reduce((sum, { cells }) => sum + (cells[c]?.text.length ?? 0), 0) /
        (terms.is(header[c]?.text ?? '', 'aside') ? 10 : 1);
  const lengths = header.map((_, c) => length(c));
  return lengths.indexOf(Math.max(...lengths));
}

function takeRow(
  scope: TaskScope,
  { element, line, cells }: Row,
  column: number,
  status: number,
  unboxed: boolean,
): void {
  const { terms } = scope.reading;
  const boxes = cells.map((cell) => readBox(cell.text, cell.start));
  const boxAt = boxes.findIndex(Boolean);
  const boxed = boxes[boxAt];
  const at = boxed?.text && boxAt !== status ? boxAt : column;
  const [cell, target] = [cells[at], element.children[at]];
  if (!cell || !isElement(target) || !(boxed || unboxed)) return;
  const { words, marks } = splitCell(cell, (label) => terms.is(label, 'note'));
  const source = readBox(words.text, 0)?.text ?? words.text;
  if (!/[\p{L}\p{N}]/u.test(source) || saysNone(source, terms)) return;

  const mark = readDoneMark(source, terms);
  const statusCell = at === status ? undefined : cells[status];
  const byStatus = statusCell && (!mark || saysDone(statusCell.text, terms));
  let tick: Tick = { form: 'text', start: words.start, end: words.end, written: source, mark };
  if (boxed) tick = { form: 'box', box: boxed.box };
  else if (byStatus)
    tick = { form: 'cell', start: statusCell.start, end: statusCell.end, written: statusCell.text };
  const done = boxed ? boxed.box.ticked : byStatus ? saysDone(statusCell.text, terms) : mark !== null;
  const found = addTask(scope, {
    source,
    title: renderCell(done && mark ? mark.text : source),
    details: [],
    done,
    status: done ? statusOf(mark) : null,
    site: {
      type: 'task',
      shape: 'row',
      first: line,
      column: at,
      tick,
      notes: asNotes(marks),
      noteOpening: cellOpening(cell),
    },
  });
  target.children = [found.slot];
  const boxCell = element.children[boxAt];
  if (boxed && boxAt !== at && isElement(boxCell)) boxCell.children = renderCell(boxed.text);
}

/** A row is a task when it has a box, when its section lists tasks, or when the header says Task and Status. */
export function takeTableTasks(scope: TaskScope, table: RichElement): void {
  const { terms, sources } = scope.reading;
  const [header, ...rows] = table.children.flatMap((element): Row[] => {
    const [line] = (isElement(element) && sources.get(element)) || [];
    return line && isElement(element) ? [{ element, line, cells: cellsOf(line) }] : [];
  });
  if (!header || rows.length === 0) return;
  const status = statusColumn(header.cells, rows, terms);
  const column = textColumn(header.cells, rows, status, terms);
  const headings = header.cells.map((cell) => cell.text);
  const namesTasks =
    status >= 0 &&
    terms.is(headings[column] ?? '', 'task') &&
    scope.region.typedBy === 'nothing' &&
    !scope.parent;
  const isFactSheet =
    headings.length === 2 &&
    (headings.every((text) => !text) || /^(value|count|details?)$/i.test(headings[1] ?? '')) &&
    !terms.is(headings[0] ?? '', 'task');
  for (const row of rows)
    takeRow(scope, row, column, status, (scope.unboxed && !scope.ordersOnly && !isFactSheet) || namesTasks);
  dropEmptiedColumn([header, ...rows], terms);
}

/** A column of nothing but boxes is empty once they stand beside their tasks. */
function dropEmptiedColumn(all: Row[], terms: Terms): void {
  const [header, ...rows] = all as [Row, ...Row[]];
  const isEmptied = ({ element, cells }: Row, c: number): boolean => {
    const cell = element.children[c];
    return isElement(cell) && cell.children.length === 0 && Boolean(cells[c]?.text);
  };
  const column = header.cells.findIndex(
    ({ text }, c) => (!fold(text) || terms.is(text, 'status')) && rows.every((row) => isEmptied(row, c)),
  );
  if (column >= 0) for (const { element } of all) element.children.splice(column, 1);
}
