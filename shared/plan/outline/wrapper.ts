import type { Terms } from '../../contract/terms';
import { readField } from './fields';
import { previousFilled, type Line } from './lines';
import { isHeadingLike, readFenceLine } from './fences';

/** The fence lines around a plan that was pasted whole from a chat. */
export interface Wrapper {
  open: number;
  close: number | null;
}

export function findWrapper(lines: Line[], from: number, terms: Terms): Wrapper | null {
  const open = lines.find((line) => line.index >= from && (isHeadingLike(line) || readFenceLine(line)));
  const fence = readFenceLine(open);
  if (!open || !fence || open.contentAt > 0 || !/^(markdown|md|text|)$/i.test(fence.info)) return null;
  if (readField(previousFilled(lines, open.index), terms)?.term) return null;

  const marks = lines.slice(open.index + 1).filter((line) => readFenceLine(line)?.run.startsWith(fence.run));
  const close = marks.length % 2 === 1 ? (marks.at(-1) as Line).index : null;
  const inside = lines.slice(open.index + 1, close ?? undefined);
  const untilFirstMark = lines.slice(open.index + 1, marks[0]?.index);
  const holdsPlan = /^m/i.test(fence.info)
    ? untilFirstMark.some((line) => isHeadingLike(line) || line.marker)
    : untilFirstMark.some(isHeadingLike) && inside.some((line) => line.text.startsWith('## '));
  const planGoesOn = close !== null && lines.slice(close).some(isHeadingLike);
  return holdsPlan && !planGoesOn ? { open: open.index, close } : null;
}
