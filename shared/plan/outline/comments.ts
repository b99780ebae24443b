import type { Line, Span } from './lines';

/** HTML's comments, and Obsidian's. */
const DELIMITERS = [
  { open: '<!--', close: '-->' },
  { open: '%%', close: '%%' },
];

const hasOddPercents = ({ content }: Line): boolean =>
  content.includes('%%') && content.replace(/`[^`]*`/g, '').split('%%').length % 2 === 0;

/** The lines below `first` that a `%%` in the middle of it comments out. "100%%" opens nothing. */
export function commentBelow(lines: Line[], first: Line): Span | null {
  if (!hasOddPercents(first) || !/(?:^|\s)%%/.test(first.content)) return null;
  for (let index = first.index + 1; index < lines.length; index += 1) {
    const line = lines[index] as Line;
    if (hasOddPercents(line))
      return /%%(?:\s|$)/.test(line.content) ? { from: first.index + 1, to: index + 1 } : null;
  }
  return null;
}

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
