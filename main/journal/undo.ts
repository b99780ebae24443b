import type { Direction } from '../../shared/api/plans';
import type { Intent } from '../../shared/patch/types';
import type { Deed, JournalEntry } from './types';

type Reversible<Each> = Each & { inverse: Intent };

const isReversible = <Each extends JournalEntry>(entry: Each): entry is Reversible<Each> =>
  Boolean(entry.inverse) && !entry.spent;

export function takesBack(intent: Deed): boolean {
  return ['undone', 'undecide', 'unsent', 'unskip', 'unnote', 'remove'].includes(intent.type);
}

/**
 * Lists each move once. A move is in both plans' journals, and the entry of the plan that it left is kept.
 */
export function withMovesOnce<Each extends JournalEntry>(entries: Each[]): Each[] {
  const departures = new Set(
    entries.flatMap(({ id, transfer, intent }) => (transfer && intent.type === 'remove' ? id : [])),
  );
  return entries.filter(({ id, intent }) => intent.type === 'remove' || !departures.has(id));
}

/**
 * The entries that can be undone or redone, with the next one last. A new action clears what could be redone.
 */
export function reversible<Each extends JournalEntry>(
  entries: Each[],
  direction: Direction,
): Reversible<Each>[] {
  const start = direction === 'undo' ? 0 : entries.findLastIndex((entry) => entry.origin === 'act') + 1;
  return entries
    .slice(start)
    .filter(isReversible)
    .filter((entry) => (entry.origin === 'undo') === (direction === 'redo'));
}

/** The entry with this id, whatever has been done since; without an id, the next in turn. */
export function entryToReverse(
  entries: JournalEntry[],
  direction: Direction,
  id?: string,
): Reversible<JournalEntry> | undefined {
  if (id === undefined) return reversible(entries, direction).at(-1);
  return entries.filter(isReversible).find((entry) => entry.id === id);
}

/**
 * Gives an intent the text that the earlier action replaced, so that a plain `undone` can restore a `[/]`.
 */
export function withBorrowedReverts(entries: JournalEntry[], intent: Intent): Intent {
  if (intent.type === 'add' || intent.reverts) return intent;
  const inverse = entries.findLast(
    ({ target, inverse, intent: earlier }) =>
      target.id === intent.id && inverse && [inverse.type, earlier.type].includes(intent.type),
  )?.inverse;
  const isOtherState = inverse?.type === 'set' && intent.type === 'set' && inverse.state !== intent.state;
  return inverse?.type === intent.type && inverse.reverts && !isOtherState
    ? { ...intent, reverts: inverse.reverts }
    : intent;
}
