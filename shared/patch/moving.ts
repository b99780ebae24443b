import type { ItemEntry, TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import {
  anchorOf,
  entryOf,
  exactFirst,
  firstThatHolds,
  patched,
  refuse,
  refuseAsUnsafe,
  targetOf,
} from './attempt';
import { quotedNameOf } from './describe';
import { effectOf } from './effect';
import { orderCandidates, reordered, reordering } from './order';
import { revertsOf } from './splice';
import type { ItemIntent, PatchOptions, Patched, Refusal } from './types';
import { areSame } from './verify';

type Move = ItemIntent & { type: 'move' };

const opposite = ({ side }: Move): Move['side'] => (side === 'above' ? 'below' : 'above');

/**
 * Undoes a reorder exactly, even if the reorder split the list by changing how the text between two tasks
 * reads.
 */
function movedBack(
  text: string,
  before: PlanReading,
  task: TaskEntry,
  intent: Move,
  options: PatchOptions,
): Patched | null {
  const byContent = (entries: ItemEntry[]): ItemEntry[] =>
    entries.toSorted((a, b) => a.content.localeCompare(b.content));
  const attempt = firstThatHolds(
    text,
    exactFirst(text, intent, anchorOf(before, task), []),
    options,
    (after) =>
      areSame(byContent(before.entries), byContent(after.entries)) ? entryOf(after, targetOf(task)) : null,
  );
  if (!attempt) return null;
  const reverts = revertsOf(text, attempt.splices, anchorOf(attempt.after, attempt.found));
  return patched(attempt, intent, { ...intent, ...targetOf(attempt.found), side: opposite(intent), reverts });
}

/** Moves a task above or below another of its list. */
export function move(
  text: string,
  before: PlanReading,
  task: TaskEntry,
  intent: Move,
  options: PatchOptions,
): Patched | Refusal {
  const order = reordering(before.entries, task, entryOf(before, intent.other));
  if (!order)
    return (
      movedBack(text, before, task, intent, options) ??
      refuse(
        'gone',
        `${quotedNameOf(task.item)} is not in one list with the task that it was to pass, so it was not moved.`,
      )
    );
  if (effectOf(before.plan, intent) === 'holds')
    return patched({ splices: [], text, after: before, found: task }, intent, intent);

  const expected = reordered(before.entries, order);
  const candidates = exactFirst(text, intent, anchorOf(before, task), orderCandidates(text, before, order));
  const attempt = firstThatHolds(text, candidates, options, ({ entries }) =>
    areSame(expected, entries) &&
    expected.every(({ parent }, i) => parent?.content === entries[i]?.parent?.content)
      ? entries[expected.indexOf(task)]
      : null,
  );
  if (!attempt) return refuseAsUnsafe(quotedNameOf(task.item));

  const { after, found, splices } = attempt;
  const neighbour = order.from.at(intent.side === 'above' ? -2 : 1) as TaskEntry;
  return patched(attempt, intent, {
    type: 'move',
    ...targetOf(found),
    side: opposite(intent),
    other: targetOf(after.entries[expected.indexOf(neighbour)] ?? neighbour),
    reverts: revertsOf(text, splices, anchorOf(after, found)),
  });
}
