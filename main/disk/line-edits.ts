import type { Span } from '../../shared/plan/outline/lines';

/** Replaces a span of lines; an empty span inserts. */
export interface LineEdit extends Span {
  lines: string[];
}

export const LINE_ENDING = /\r\n|\n|\r/;

export function replaceLine(index: number, ...lines: string[]): LineEdit {
  return { from: index, to: index + 1, lines };
}

export function insertLines(index: number, ...lines: string[]): LineEdit {
  return { from: index, to: index, lines };
}

/** Untouched lines keep their endings, and new ones take their neighbour's. The edits must not overlap. */
export function editLines(text: string, edits: LineEdit[]): string {
  const endings = text.match(new RegExp(LINE_ENDING, 'g')) ?? [];
  const endingAt = (index: number): string => endings[index] ?? endings.at(-1) ?? '\n';
  const original = text.split(LINE_ENDING);
  const parts: string[] = [];
  let next = 0;
  const keepUpTo = (end: number): void => {
    for (; next < end; next++) parts.push(original[next] ?? '', endingAt(next));
  };
  for (const { from, to, lines } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    keepUpTo(from);
    for (const line of lines) parts.push(line, endingAt(from));
    next = to;
  }
  keepUpTo(original.length);
  return parts.slice(0, -1).join('');
}
