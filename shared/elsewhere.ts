import type { Elsewhere, Outcome, Settlement } from './api/items';
import { isUnsettled } from './plan/items';
import type { ItemFacts } from './plan/types';

/** By item id. */
export type ElsewhereById = Record<string, Elsewhere>;

/** Whether an item of a plan needs the user: its own file leaves it open, and nothing elsewhere has ended it. */
export function isStillOpen(item: ItemFacts, elsewhere: ElsewhereById = {}): boolean {
  const { settled, isDismissed } = elsewhere[item.id] ?? {};
  return isUnsettled(item) && !settled && !isDismissed;
}

export const OUTCOME_NAMES: Record<Outcome, string> = {
  done: 'Done',
  cancelled: 'Cancelled',
  answered: 'Answered',
  sent: 'Sent',
  skipped: 'Skipped',
  renewed: 'Listed anew',
};

const told = ({ outcome, day, path, line, answer }: Settlement): string =>
  `${OUTCOME_NAMES[outcome]} on ${day}, in ${path}:${line}${answer === undefined ? '' : `, with "${answer}"`}.`;

/** What became of the item in another file, as a sentence or two. */
export function outcomeElsewhere({ settled, follows, isDismissed }: Partial<Elsewhere> = {}): string | null {
  if (settled) return told(settled);
  if (isDismissed) return 'Dismissed by the user.';
  return follows ? `${told(follows)} This is taken as new. ${follows.reason}` : null;
}
