import type { Line, Span } from '../lines';
import { nameOf } from '../markdown/inline';
import type { Claim } from '../markdown/view';
import type { Reading } from '../reading';
import type { Rich } from '../rich';
import { saysNone } from '../sections/none';
import { isQuestion, type Region } from '../sections/region';
import {
  asNotes,
  cellOpening,
  cellsOf,
  renderCell,
  splitCell,
  tableAt,
  type Cell,
  type SourceTable,
} from '../tables';
import { readBox } from '../tasks/box';
import type { Decision } from '../types';
import { findRecommended, readAnswer } from './answer';
import { questionKey } from './decision';
import { letterAt } from './options/line';
import { inlineOptions } from './options/inline';

function addRow(reading: Reading, region: Region, row: Line, header: string[], column: number): Rich {
  const { terms } = reading;
  const cells = cellsOf(row);
  const cell = cells[column] as Cell;
  const { words, marks } = splitCell(cell, (label) => terms.is(label, 'note', 'decided'));
  const mark = marks.find(({ label }) => terms.is(label, 'decided'));
  const number = /^\d+$/.test(cells[0]?.text ?? '') && column > 0 ? `${cells[0]?.text}. ` : '';
  const labelled = cells.map(({ text }, c) =>
    c === column || !text || (c === 0 && number) ? '' : `**${header[c] || '·'}:** ${text}`,
  );
  const lettered = [...labelled, words.text].map((text) => inlineOptions(text, terms)?.options).find(Boolean);
  const listed =
    cells[header.findIndex((name) => terms.is(name, 'options'))]?.text.split(/ \/ | vs\.? |; |<br>/) ?? [];
  const spans = lettered ?? (listed.length > 1 ? listed.map((text, i) => ({ key: letterAt(i), text })) : []);
  const written = mark && readAnswer(mark.value, spans, terms);
  const title = renderCell(words.text);
  const question = nameOf(title);
  const options = spans.map(({ key, text }) => ({
    key,
    text: nameOf(renderCell(text)),
    title: renderCell(text),
    details: [],
  }));
  const opening = cellOpening(cell);
  return reading.add<Decision>(
    {
      type: 'decision',
      question,
      title: [number, ...title].filter(Boolean),
      context: [{ tag: 'p', children: renderCell(labelled.filter(Boolean).join('<br>')) }],
      options,
      remarks: [],
      recommended: findRecommended(labelled, spans, terms),
      answer: written?.answer ?? null,
      status: written?.status ?? null,
      line: row.index + 1,
    },
    {
      region,
      content: questionKey(question),
      particulars: options.map(({ text }) => text).join('\n'),
      site: {
        type: 'decision',
        opening,
        cuts: mark ? [mark.cut] : [],
        boxes: new Map(),
        notes: asNotes(marks.filter((other) => other !== mark)),
        noteOpening: opening,
      },
    },
  ).slot;
}

function questionColumn({ terms }: Reading, region: Region, { header, rows }: SourceTable): number {
  const names = cellsOf(header).map(({ text }) => text);
  const column = (c: number): string[] => rows.map((row) => cellsOf(row)[c]?.text.split('<br>**')[0] ?? '');
  const asked = names.findIndex((_, c) => column(c).every(isQuestion));
  const named = region.unsure ? -1 : names.findIndex((name) => terms.is(name, 'question'));
  const found = asked >= 0 ? asked : named;
  const isRecord = region.unsure && names.some((name) => terms.is(name, 'decided'));
  const isPlain =
    column(found).every((text) => text && !saysNone(text, terms)) &&
    !rows.some((row) => cellsOf(row).some(({ text }) => readBox(text, 0)));
  return isPlain && !isRecord ? found : -1;
}

/** A table of questions in a decisions section: each row is a decision. */
export function takeTableRows(reading: Reading, region: Region, { from, to }: Span): Claim[] {
  const claims: Claim[] = [];
  for (let index = from; index < to; index += 1) {
    const table = tableAt(reading.lines, index);
    const last = table?.rows.at(-1);
    if (!table || !last || last.index >= to) continue;
    const column = questionColumn(reading, region, table);
    const header = cellsOf(table.header).map(({ text }) => text.replaceAll('*', ''));
    if (column >= 0)
      claims.push({
        from: index,
        to: last.index + 1,
        nodes: table.rows.map((row) => addRow(reading, region, row, header, column)),
      });
    index = last.index;
  }
  return claims;
}
