import { findItem } from '../plan/items';
import { readPlan, type ReadPlan } from '../plan/read';
import type { Entry } from '../plan/reading';
import type { Item } from '../plan/types';
import { addCandidates } from './add';
import { candidatesFor } from './candidates';
import { inverseOf, labelOf, nameOf } from './describe';
import { isAsAsked } from './effect';
import { Marks, oneLine } from './marks';
import { applySplices, revertsOf, revertSplices, withLineEnds } from './splice';
import type { AddIntent, Intent, ItemIntent, PatchOptions, Patched, Refusal, Splice } from './types';
import { verify } from './verify';

interface Attempt {
  splices: Splice[];
  text: string;
  after: ReadPlan;
  found: Entry;
}

function refuse(reason: Refusal['reason'], message: string): Refusal {
  return { ok: false, reason, message };
}

function wordsOf(intent: Intent): string | null {
  if (intent.type === 'decide') return intent.answer;
  return intent.type === 'edit' ? intent.body : 'text' in intent ? intent.text : null;
}

/** Where an item's first line starts. */
function anchorOf({ reading }: ReadPlan, { item }: Entry): number {
  return reading.line(item.line - 1).start;
}

function overlap(splices: Splice[]): boolean {
  const sorted = splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some((splice, i) => splice.start < (sorted[i - 1]?.end ?? 0));
}

/** The first candidate that the file can hold and that reads back as meant. */
function firstThatHolds(
  text: string,
  before: ReadPlan,
  candidates: Splice[][],
  intent: Intent,
  options: PatchOptions,
  index?: number,
): Attempt | null {
  const { entries } = before;
  for (const splices of candidates) {
    if (
      splices.length === 0 ||
      overlap(splices) ||
      splices.some((splice) => options.canEncode?.(splice.text) === false)
    )
      continue;
    const patched = applySplices(text, splices);
    const after = readPlan(patched, options);
    const at = index ?? entries.filter((entry) => anchorOf(before, entry) < (splices[0]?.start ?? 0)).length;
    const target = verify(entries, after.entries, intent, at);
    if (target) return { splices, text: patched, after, found: target };
  }
  return null;
}

function patched(
  { splices, text, after, found: { item } }: Attempt,
  intent: Intent,
  inverse: Intent,
): Patched {
  return {
    ok: true,
    splices,
    text,
    plan: after.plan,
    target: { id: item.id, seen: item.rev },
    label: labelOf(intent, item),
    inverse,
  };
}

function add(text: string, before: ReadPlan, intent: AddIntent, options: PatchOptions): Patched | Refusal {
  if (intent.sectionId && !before.plan.sections.some(({ id }) => id === intent.sectionId))
    return refuse('gone', 'That section is no longer in the plan, so the task was not added.');
  const candidates = addCandidates(before, { ...intent, text: oneLine(intent.text) }, intent.sectionId).map(
    (splices) => splices.map((splice) => withLineEnds(text, splice)),
  );
  const attempt = firstThatHolds(text, before, candidates, intent, options);
  if (!attempt) return refuse('unsafe', 'That text would not read as one task here, so it was not added.');
  const { item } = attempt.found;
  return patched(attempt, intent, {
    type: 'remove',
    id: item.id,
    seen: item.rev,
    reverts: revertsOf(text, attempt.splices, anchorOf(attempt.after, attempt.found)),
  });
}

const UNFOUND = {
  gone: 'That item is no longer in the plan, so nothing was written.',
  ambiguous: 'Several items now match the one that was meant, so nothing was written.',
};

function inverse(text: string, intent: ItemIntent, was: Item, { splices, after, found }: Attempt): Intent {
  if (intent.type === 'remove' && was.type === 'task') {
    const details = text.split(/\r\n?|\n/).slice(was.line, was.endLine);
    return { type: 'add', text: was.text, ...(details.length > 0 && { details }) };
  }
  const target = { id: found.item.id, seen: found.item.rev };
  return { ...inverseOf(intent, was), ...target, reverts: revertsOf(text, splices, anchorOf(after, found)) };
}

function change(
  text: string,
  before: ReadPlan,
  intent: ItemIntent,
  options: PatchOptions,
): Patched | Refusal {
  const { status, item } = findItem(before.plan, intent);
  if (!item) return refuse(status, UNFOUND[status]);
  const isDone = isAsAsked(item, intent);
  if (isDone === null)
    return refuse('invalid', `${nameOf(item)} is a ${item.type}, so "${intent.type}" does not apply to it.`);
  // A message that has gone out is marked whatever the draft says now.
  if (status === 'changed' && !(intent.type === 'sent' && intent.receipt))
    return refuse(
      'changed',
      `The agent has changed ${nameOf(item)} since you saw it, so nothing was written.`,
    );

  const { reading } = before;
  const index = before.entries.findIndex((found) => found.item === item);
  const found = before.entries[index] as Entry;
  const addsReceipt =
    intent.type === 'sent' &&
    intent.receipt &&
    item.type === 'draft' &&
    !item.status?.includes(intent.receipt.ts);
  if (isDone && !addsReceipt) return patched({ splices: [], text, after: before, found }, intent, intent);

  const exact = intent.reverts && revertSplices(text, intent.reverts, anchorOf(before, found));
  const fresh = candidatesFor(before, found, intent, new Marks(reading.terms.markers, options)).map(
    (splices) => splices.map((splice) => withLineEnds(text, splice)),
  );
  const attempt = firstThatHolds(text, before, exact ? [exact, ...fresh] : fresh, intent, options, index);
  if (!attempt)
    return refuse(
      'unsafe',
      `${nameOf(item)} cannot be changed that way without touching something else, so nothing was written.`,
    );
  return patched(attempt, intent, inverse(text, intent, item, attempt));
}

/** Carries out an intent on a plan's text, or says why not. Every write is read back before it is returned. */
export function applyIntent(text: string, intent: Intent, options: PatchOptions): Patched | Refusal {
  const words = wordsOf(intent);
  if (words !== null && !words.trim()) return refuse('invalid', 'There is no text to write.');
  if (Number.isNaN(Date.parse(options.at))) return refuse('invalid', `"${options.at}" is not a time.`);
  const unfit = [...(words ?? '')].find((char) => options.canEncode?.(char) === false);
  if (unfit)
    return refuse(
      'encoding',
      `This file's encoding cannot hold "${unfit}". Leave that out, or save the file as UTF-8.`,
    );
  const before = readPlan(text, options);
  return intent.type === 'add' ? add(text, before, intent, options) : change(text, before, intent, options);
}
