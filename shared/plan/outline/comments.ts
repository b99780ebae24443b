import type { Line, Span } from './lines';

/** HTML's comments, and Obsidian's. */
const DELIMITERS = [
  { open: '<!--', close: '-->' },
  { open: '%%', close: '%%' },
];

/** Reads the comment that starts a line. One that is never closed stays text, so that it cannot swallow the plan. */
export function commentReader(lines: Line[]): (first: Line) => Span | null {
  const lastCloses = DELIMITERS.map(({ close }) => lines.findLastIndex((line) => line.text.includes(close)));
  return (first) => {
    const kind = DELIMITERS.findIndex(({ open }) => first.content.startsWith(open));
    const { open, close } = DELIMITERS[kind] ?? {};
    if (!open || !close || first.marker) return null;
    if (first.content.includes(close, 2))
      return first.content.endsWith(close) ? { from: first.index, to: first.index + 1 } : null;
    for (let index = first.index + 1; index <= (lastCloses[kind] as number); index += 1) {
      const { content, text } = lines[index] as Line;
      if (open !== close && content.startsWith(open)) return null;
      if (text.includes(close)) return { from: first.index, to: index + 1 };
    }
    return null;
  };
}
