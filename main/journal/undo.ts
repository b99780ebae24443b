import type { Intent } from '../../shared/patch/types';
import type { Entry } from './types';

type Reversible = Entry & { inverse: Intent };

const isReversible = (entry: Entry): entry is Reversible => Boolean(entry.inverse) && !entry.spent;

export function takesBack(intent: Intent): boolean {
  return ['undone', 'undecide', 'unsent', 'unskip', 'unnote', 'remove'].includes(intent.type);
}

/** The entry whose inverse an undo or a redo applies. A new action ends what there was to redo. */
export function nextToReverse(entries: Entry[], direction: 'undo' | 'redo'): Reversible | undefined {
  const start = direction === 'undo' ? 0 : entries.findLastIndex((entry) => entry.origin === 'act') + 1;
  return entries
    .slice(start)
    .filter(isReversible)
    .findLast((entry) => (entry.origin === 'undo') === (direction === 'redo'));
}

/** A plain `undone` knows nothing of the `[/]` that its tick replaced. The journal does. */
export function withBorrowedReverts(entries: Entry[], intent: Intent): Intent {
  if (intent.type === 'add' || intent.reverts) return intent;
  const inverse = entries.findLast(
    ({ target, inverse, intent: earlier }) =>
      target.id === intent.id && inverse && [inverse.type, earlier.type].includes(intent.type),
  )?.inverse;
  return inverse?.type === intent.type && inverse.reverts ? { ...intent, reverts: inverse.reverts } : intent;
}
