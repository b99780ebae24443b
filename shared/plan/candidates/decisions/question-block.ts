import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { nextFilled, withContent, type Line } from '../../outline/lines';
import { isMark } from './answer';
import { listedOptions } from './options/lists';
import { decisionOf, type DecisionCandidate } from './unit';

const OPEN = /^:{3,} ?question\b/i;

/** `:::question`, a question, its choices as boxes, and `:::`. */
export function questionBlockAt(
  source: Source,
  open: Line,
  region: Region,
  limit: number,
): DecisionCandidate | null {
  if (!OPEN.test(open.content)) return null;
  const { lines } = source;
  let end = open.index + 1;
  while (end < limit && !(lines[end]?.role === 'text' && lines[end]?.content.startsWith(':::'))) end += 1;
  const close = end < limit && /^:+$/.test(source.line(end).content) ? [source.line(end)] : [];
  const title = open.content
    .replace(OPEN, '')
    .trim()
    .replace(/^\[(.*)\]$/, '$1');
  const isTitled = title !== '' && !title.startsWith('{');
  const inside = lines.slice(nextFilled(lines, open.index + 1, end), end);
  const wrapped = inside.findIndex((line) => line.role !== 'text' || line.marker || isMark(source, line));
  const question = isTitled ? [withContent(open, title)] : inside.slice(0, wrapped < 0 ? undefined : wrapped);
  if (!question[0]) return null;
  const choice = inside.find((line) => line.marker && line.role === 'text');
  return decisionOf(source, {
    shape: 'fenced',
    first: question[0],
    from: open.index,
    to: end + close.length,
    region,
    question,
    group: choice ? listedOptions(source, choice, end) : null,
    omit: title && !isTitled ? close : [open, ...close],
  });
}
