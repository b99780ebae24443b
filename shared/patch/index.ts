import { isDay } from '../days';
import { findItem } from '../plan/items';
import { isTaskEntry, type ItemEntry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import { readPlan } from '../plan/read';
import { add } from './adding';
import {
  anchorOf,
  exactFirst,
  firstThatHolds,
  inFile,
  patched,
  refuse,
  refuseAsUnsafe,
  refuseByShape,
  targetOf,
  type Attempt,
} from './attempt';
import { candidatesFor } from './candidates';
import { withoutOurDay } from './day';
import { inverseOf, quotedNameOf, takingBack } from './describe';
import { isAsAsked } from './effect';
import { blockOf } from './extent';
import { withoutPastedSyntax } from './lines';
import { Marks } from './marks';
import { readBacksOfMaybe, type ReadBack } from './maybe';
import { move } from './moving';
import { noteOnPassage } from './passage';
import { puttingBack } from './remove';
import { withNextDay } from './repeating-tasks';
import { applySplices, placesOf, revertsOf } from './splice';
import { canHold } from './state';
import type { Intent, ItemIntent, PatchOptions, Patched, Refusal } from './types';
import { revived, verify } from './verify';

function wordsOf(intent: Intent): string | null {
  if (intent.type === 'decide') return intent.answer;
  if (intent.type === 'address') return intent.value.trim() || null;
  if (intent.type === 'add') return intent.block ?? intent.text;
  return intent.type === 'edit' ? intent.body : 'text' in intent ? intent.text : null;
}

const UNFOUND = {
  gone: 'That item is no longer in the plan, so nothing was written.',
  ambiguous: 'Several items now match the one that was meant, so nothing was written.',
};

function inverse(
  text: string,
  before: PlanReading,
  intent: ItemIntent,
  was: ItemEntry,
  attempt: Attempt,
): Intent {
  const { splices, after, found } = attempt;
  if (intent.type === 'remove' && isTaskEntry(was))
    return puttingBack(text, before.entries, was, revertsOf(text, splices, 0));
  return {
    ...inverseOf(intent, was.item),
    ...targetOf(found),
    reverts: revertsOf(text, splices, anchorOf(after, found)),
  };
}

/** Refuses a change to a task when it is known in advance that the change cannot be made. */
function refusalFor(
  text: string,
  { source }: PlanReading,
  task: TaskEntry,
  intent: ItemIntent,
): Refusal | null {
  const { item, site } = task;
  if (intent.type === 'set' && !canHold(source, site.tick, intent.state))
    return refuse('invalid', `The tool that wrote ${quotedNameOf(item)} has no mark for "${intent.state}".`);
  if (intent.type !== 'remove' && intent.type !== 'move') return null;
  const byShape = refuseByShape(intent.type, item);
  if (byShape || intent.type === 'move') return byShape;
  const isAsSeen =
    intent.block === undefined ? item.endLine === item.line : intent.block === blockOf(text, item);
  return isAsSeen
    ? null
    : refuse(
        'changed',
        `The lines of ${quotedNameOf(item)} have changed since you saw them, so it was not removed.`,
      );
}

/**
 * Restores a mark on text that was an item only because of that mark, so that the item cannot be looked up
 * first.
 */
function markAgain(
  text: string,
  before: PlanReading,
  intent: ItemIntent,
  options: PatchOptions,
): Patched | null {
  const places = placesOf(text, intent.reverts ?? []);
  for (const splices of places) {
    const marked = applySplices(text, splices);
    const after = readPlan(marked, options);
    const found = revived(before.entries, after.entries, intent);
    if (!found || !isAsAsked(found.item, intent)) continue;
    // When several blank lines could take the mark, only the one at its original distance from the item is
    // right.
    const below = (splices[0]?.start ?? 0) - anchorOf(after, found);
    if (places.length > 1 && below !== intent.reverts?.[0]?.offset) continue;
    const attempt = { splices, text: marked, after, found };
    const { id, seen } = intent;
    const reverts = revertsOf(text, splices, anchorOf(after, found));
    return patched(attempt, intent, { ...takingBack(intent), id, seen, reverts });
  }
  return null;
}

function change(
  text: string,
  before: PlanReading,
  asked: ItemIntent,
  options: PatchOptions,
): Patched | Refusal {
  const { status, item } = findItem(before.plan, asked);
  if (!item) return markAgain(text, before, asked, options) ?? refuse(status, UNFOUND[status]);
  const marks = new Marks(before.source.terms.markers, options);
  const index = before.entries.findIndex((found) => found.item === item);
  const found = (before.entries[index] ?? before.maybes.find((maybe) => maybe.item === item)) as ItemEntry;
  const intent = isTaskEntry(found)
    ? withNextDay(before.source, found, withoutOurDay(found, asked), marks.day)
    : asked;
  const isDone = isAsAsked(item, intent);
  if (isDone === null)
    return refuse(
      'invalid',
      `${quotedNameOf(item)} is a ${item.type}, so "${intent.type}" does not apply to it.`,
    );
  // A message that has gone out is marked whatever the draft says now.
  if (status === 'changed' && !(intent.type === 'sent' && intent.receipt))
    return refuse(
      'changed',
      `The agent has changed ${quotedNameOf(item)} since you saw it, so nothing was written.`,
    );

  const addsReceipt =
    intent.type === 'sent' &&
    intent.receipt &&
    item.type === 'draft' &&
    !item.status?.includes(intent.receipt.ts);
  if (isDone && !addsReceipt) return patched({ splices: [], text, after: before, found }, intent, intent);

  const refusal = isTaskEntry(found) && refusalFor(text, before, found, intent);
  if (refusal) return refusal;
  if (intent.type === 'move' && index < 0)
    return refuse('invalid', `${quotedNameOf(item)} may be no task. Make it one before you move it.`);
  if (intent.type === 'move') return move(text, before, found as TaskEntry, intent, options);

  const fresh = candidatesFor(before, found, intent, marks);
  const candidates = exactFirst(text, intent, anchorOf(before, found), inFile(text, before, fresh));
  const readBacks: ReadBack[] =
    index < 0
      ? readBacksOfMaybe(before, found, intent)
      : [({ entries }) => verify(before.entries, entries, intent, index)];
  const attempt = readBacks.reduce<Attempt | null>(
    (held, readBack) => held ?? firstThatHolds(text, candidates, options, readBack),
    null,
  );
  if (!attempt && intent.type === 'reword')
    return refuse('unsafe', 'Those words would not read as this task here, so nothing was written.');
  if (!attempt && intent.type === 'remove')
    return refuse(
      'unsafe',
      `Without ${quotedNameOf(item)}, other lines would start or stop reading as tasks, so it was not removed. Cancel it instead.`,
    );
  if (!attempt) return refuseAsUnsafe(quotedNameOf(item));
  return patched(attempt, intent, inverse(text, before, intent, found, attempt));
}

/** Strips a bullet or box that was pasted with a task's words. An undo restores its words unchanged. */
function withOwnWords(intent: Intent): Intent {
  const isTyped = intent.type === 'reword' || (intent.type === 'add' && intent.block === undefined);
  return isTyped && !intent.reverts ? { ...intent, text: withoutPastedSyntax(intent.text) } : intent;
}

/** Carries out an intent on a plan's text, or says why not. Every write is read back before it is returned. */
export function applyIntent(text: string, asked: Intent, options: PatchOptions): Patched | Refusal {
  const intent = withOwnWords(asked);
  const words = wordsOf(intent);
  if (words !== null && !words.trim()) return refuse('invalid', 'There is no text to write.');
  if (Number.isNaN(Date.parse(options.at))) return refuse('invalid', `"${options.at}" is not a time.`);
  if (intent.type === 'set' && intent.until && !isDay(intent.until))
    return refuse('invalid', `"${intent.until}" is not a day, such as 2026-04-29.`);
  const unfit = [...(words ?? '')].find((char) => options.canEncode?.(char) === false);
  if (unfit)
    return refuse(
      'encoding',
      `This file's encoding cannot hold "${unfit}". Leave that out, or save the file as UTF-8.`,
    );
  const before = readPlan(text, options);
  if ('passage' in intent) return noteOnPassage(text, before, intent, options);
  return intent.type === 'add' ? add(text, before, intent, options) : change(text, before, intent, options);
}
