import { nextFilled, withContent, type Line, type Span } from '../lines';
import type { Reading } from '../reading';
import { isMark } from './answer';
import { listedOptions } from './options/lists';
import type { Unit } from './unit';

export interface QuestionBlock {
  unit: Unit;
  /** Its lines of colons. */
  syntax: Line[];
}

const OPEN = /^:{3,} ?question\b/i;

function readBlock(reading: Reading, open: Line, limit: number): QuestionBlock | null {
  const { lines } = reading;
  let end = open.index + 1;
  while (end < limit && !(lines[end]?.role === 'text' && lines[end]?.content.startsWith(':::'))) end += 1;
  const close = end < limit && /^:+$/.test(reading.line(end).content) ? [reading.line(end)] : [];
  const title = open.content
    .replace(OPEN, '')
    .trim()
    .replace(/^\[(.*)\]$/, '$1');
  const isTitled = title !== '' && !title.startsWith('{');
  const inside = lines.slice(nextFilled(lines, open.index + 1, end), end);
  const wrapped = inside.findIndex((line) => line.role !== 'text' || line.marker || isMark(reading, line));
  const question = isTitled ? [withContent(open, title)] : inside.slice(0, wrapped < 0 ? undefined : wrapped);
  if (question.length === 0) return null;
  const first = inside.find((line) => line.marker && line.role === 'text');
  const group = first ? listedOptions(reading, first, end) : null;
  return {
    unit: { from: open.index, to: end + close.length, question, group },
    syntax: title && !isTitled ? close : [open, ...close],
  };
}

/** `:::question`, a question, its choices as boxes, and `:::`. */
export function findQuestionBlocks(reading: Reading, { from, to }: Span): QuestionBlock[] {
  return reading.lines
    .slice(from, to)
    .filter((line) => line.role === 'text' && OPEN.test(line.content))
    .flatMap((line) => readBlock(reading, line, to) ?? []);
}
