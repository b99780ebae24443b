import { readBox } from '../../blocks/inline/box';
import { letterAt } from '../../blocks/inline/option-line';
import { isQuestion } from '../../blocks/inline/text-tests';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import {
  plainCell,
  splitCell,
  type Cell,
  type CellMark,
  type TableRow,
  type Table,
} from '../../blocks/tables';
import type { Block } from '../../blocks/tree';
import type { OptionGroup } from './options/group';
import { inlineOptions } from './options/inline';
import { decisionOf, type DecisionCandidate } from './unit';

export function splitQuestionCell({ terms }: Source, cell: Cell): { words: Cell; marks: CellMark[] } {
  return splitCell(cell, (label) => terms.is(label, 'note', 'decided'));
}

/** A row's other cells, each behind its column's name. A first cell that only numbers the row is left out. */
export function labelledCells({ header }: Table, { cells }: TableRow, at: number): string[] {
  return cells.flatMap(({ text }, c) =>
    c === at || !text || (c === 0 && /^\d+$/.test(text))
      ? []
      : `**${header.cells[c]?.text.replaceAll('*', '') || '·'}:** ${text}`,
  );
}

function optionsOf(
  { terms }: Source,
  table: Table,
  row: TableRow,
  at: number,
  words: string,
): OptionGroup | null {
  const span = { from: row.line.index, to: row.line.index + 1 };
  const lettered = [...labelledCells(table, row, at), words]
    .map((text) => inlineOptions(text, terms))
    .find(Boolean);
  if (lettered) return { ...span, options: lettered.options, explicit: lettered.explicit };
  const column = table.header.cells.findIndex(({ text }) => terms.is(text, 'options'));
  const listed = row.cells[column]?.text.split(/ \/ | vs\.? |; |<br>/) ?? [];
  const options = listed.map((text, i) => ({ key: letterAt(i), text, details: [], box: null }));
  return options.length > 1 ? { ...span, options, explicit: false } : null;
}

/** The column that holds nothing but questions, else the one that is headed as them. */
function questionColumn(source: Source, { header, rows }: Table): number {
  const wordsAt = ({ cells }: TableRow, c: number): string => cells[c]?.text.split('<br>**', 1)[0] ?? '';
  const asked = header.cells.findIndex((_, c) => rows.every((row) => isQuestion(wordsAt(row, c))));
  const found = asked >= 0 ? asked : header.cells.findIndex(({ text }) => source.terms.is(text, 'question'));
  const isPlain = (row: TableRow): boolean =>
    wordsAt(row, found) !== '' && !row.cells.some(({ text }) => readBox(text, 0));
  return found >= 0 && rows.every(isPlain) ? found : -1;
}

export function decisionOfRow(
  source: Source,
  block: Block,
  row: TableRow,
  at: number,
  region: Region,
): DecisionCandidate {
  const table = block.table as Table;
  const { text } = splitQuestionCell(source, row.cells[at] as Cell).words;
  return decisionOf(source, {
    shape: 'row',
    first: row.line,
    from: row.line.index,
    to: row.line.index + 1,
    region,
    block,
    texts: [text],
    plain: plainCell(text),
    group: optionsOf(source, table, row, at, text),
    row: { ...row, table, at },
  });
}

/** Each row of a table of questions. */
export function decisionsOfTable(source: Source, block: Block, region: Region): DecisionCandidate[] {
  const at = block.table ? questionColumn(source, block.table) : -1;
  return at < 0 ? [] : (block.table?.rows ?? []).map((row) => decisionOfRow(source, block, row, at, region));
}
