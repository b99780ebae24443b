import { tokensOf } from '../matching/tokens';
import { continuesLine } from '../plan/blocks/inline/plain';
import { unescapeCell } from '../plan/blocks/tables';
import type { TaskFacts } from '../plan/types';
import { fieldsOfRow } from './row-fields';

/** What a task takes along to another plan. Most have neither field, which then takes no room. */
interface TakenAlong {
  /** Its title, where that says more than its plain text. */
  markdown?: string;
  /** The lines under it. */
  details?: string[];
}

const STARTS_A_BLOCK = /^\s*(?:$|[-*+]\s|\d+[.)]\s|```|~~~|\|)/;
const QUOTES = /^(?:\s*>)+/;

const wordsOf = (text: string): string => tokensOf(text).join(' ');

/**
 * A task's `markdown` is its whole first paragraph. Lines that only wrap the title stay a part of it, and from the
 * first line that starts a sentence of its own, the lines are details.
 */
function splitParagraph(
  markdown: string,
  own: string,
  below: string[],
): { title: string; details: string[] } {
  const end = below.findIndex(
    (line) => STARTS_A_BLOCK.test(line) || !wordsOf(markdown).includes(wordsOf(line)),
  );
  const paragraph = (end < 0 ? below : below.slice(0, end)).map((line) => line.trim());
  const start = paragraph.findIndex((line, at) => !continuesLine(paragraph[at - 1] ?? own, line));
  const rest = ` ${paragraph.slice(start).join(' ')}`;
  return start >= 0 && markdown.endsWith(rest)
    ? { title: markdown.slice(0, -rest.length), details: below.slice(start) }
    : { title: markdown, details: below.slice(paragraph.length) };
}

/** `lines` are the plan's own. The user's notes stay behind, since they were for the agent of that day. */
export function carriedOf(task: TaskFacts, lines: string[]): TakenAlong {
  const { text, markdown, line, endLine, notes, shape } = task;
  const own = lines[line - 1] ?? '';
  const quotes = QUOTES.exec(own)?.[0] ?? '';
  const below = lines
    .slice(line, endLine)
    .filter((source) => !notes.some((note) => source.includes(`** ${note.split('\n', 1)[0]}`)))
    .map((source) => (source.startsWith(quotes) ? source.slice(quotes.length) : source));
  const { title, details } =
    shape === 'row'
      ? { title: unescapeCell(markdown), details: fieldsOfRow(task, lines) }
      : splitParagraph(markdown, own, below);
  return { ...(title !== text && { markdown: title }), ...(details.join('').trim() && { details }) };
}
