import { tokensOf } from '../../shared/matching/tokens';
import type { TaskFacts } from '../../shared/plan/types';
import type { Item } from './types';

const STARTS_A_BLOCK = /^[\s>]*(?:$|[-*+]\s|\d+[.)]\s|```|~~~|\|)/;

/** What goes along when a task is added to another day. Its notes stay, since they were for the agent of that day. */
export function carriedOf(task: TaskFacts, lines: string[]): Pick<Item, 'markdown' | 'details'> {
  const { text, markdown, line, endLine, notes } = task;
  const below = lines.slice(line, endLine);
  // A title runs on until a block starts, and `markdown` has those lines already.
  const isInTitle = (source: string): boolean =>
    tokensOf(markdown).join(' ').includes(tokensOf(source).join(' '));
  const start = below.findIndex((source) => STARTS_A_BLOCK.test(source) || !isInTitle(source));
  const quoted = /^(?:\s*>)+/.exec(lines[line - 1] ?? '')?.[0] ?? '';
  const details = (start < 0 ? [] : below.slice(start))
    .filter((source) => !notes.some((note) => source.includes(`** ${note.split('\n', 1)[0]}`)))
    .map((source) => (source.startsWith(quoted) ? source.slice(quoted.length) : source));
  return { ...(markdown !== text && { markdown }), ...(details.join('').trim() && { details }) };
}
