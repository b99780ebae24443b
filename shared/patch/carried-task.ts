import { tokensOf } from '../matching/tokens';
import { continuesLine } from '../plan/blocks/inline/plain';
import { unescapeCell } from '../plan/blocks/tables';
import type { TaskFacts } from '../plan/types';
import { fieldsOfRow } from './row-fields';

/** The parts of a task, besides its plain text, that are copied to another plan. Most tasks have neither. */
interface TakenAlong {
  /** The title as Markdown, where that differs from the plain text. */
  markdown?: string;
  /** The lines under it. */
  details?: string[];
}

const STARTS_A_BLOCK = /^\s*(?:$|[-*+]\s|\d+[.)]\s|```|~~~|\|)/;
const QUOTES = /^(?:\s*>)+/;

const wordsOf = (text: string): string => tokensOf(text).join(' ');

/**
 * Splits a task's first paragraph into title and details. Wrapped lines stay in the title, and the details
 * begin at the first line that starts a new sentence.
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

/** What is copied with a task. The user's notes stay behind, since they were meant for that day's agent. */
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
