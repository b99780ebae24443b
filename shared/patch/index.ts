import { findItem } from '../plan/items';
import { isTaskEntry, type Entry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import { readPlan } from '../plan/read';
import { addCandidates } from './add';
import { candidatesFor } from './candidates';
import { inverseOf, labelOf, nameOf, takingBack } from './describe';
import { isAsAsked } from './effect';
import { Marks, oneLine } from './marks';
import { applySplices, revertsOf, revertSplices, withLineEnds } from './splice';
import { canHold } from './state';
import type { AddIntent, Intent, ItemIntent, PatchOptions, Patched, Refusal, Splice } from './types';
import { revived, verify } from './verify';

interface Attempt {
  splices: Splice[];
  text: string;
  after: PlanReading;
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
function anchorOf({ source, clean }: PlanReading, { item }: Entry): number {
  const start = source.lines[item.line - 1]?.start ?? 0;
  return clean.inFile({ start, end: start }).start;
}

/** Splices into the text as it was read, as splices into the file. */
function inFile(text: string, { clean }: PlanReading, candidates: Splice[][]): Splice[][] {
  return candidates.map((splices) =>
    splices.map((splice) => withLineEnds(text, { ...splice, ...clean.inFile(splice) })),
  );
}

function overlap(splices: Splice[]): boolean {
  const sorted = splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some((splice, i) => splice.start < (sorted[i - 1]?.end ?? 0));
}

/** The first candidate that the file can hold and that reads back as meant. */
function firstThatHolds(
  text: string,
  before: PlanReading,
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

function add(text: string, before: PlanReading, intent: AddIntent, options: PatchOptions): Patched | Refusal {
  if (intent.sectionId && !before.plan.sections.some(({ id }) => id === intent.sectionId))
    return refuse('gone', 'That section is no longer in the plan, so the task was not added.');
  const task = { ...intent, text: oneLine(intent.text) };
  const candidates = inFile(text, before, addCandidates(before, task, intent.sectionId));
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

function inverse(text: string, intent: ItemIntent, was: Entry, { splices, after, found }: Attempt): Intent {
  if (intent.type === 'remove' && isTaskEntry(was)) {
    const [first = '', ...wrapped] = text.split(/\r\n?|\n/).slice(was.item.line - 1, was.item.endLine);
    const words = was.row ? was.item.markdown : first.slice(was.site.first.contentAt).replace(/^\[ \] /, '');
    return { type: 'add', text: words, ...(wrapped.length > 0 && { details: wrapped }) };
  }
  const target = { id: found.item.id, seen: found.item.rev };
  return {
    ...inverseOf(intent, was.item),
    ...target,
    reverts: revertsOf(text, splices, anchorOf(after, found)),
  };
}

/** Puts back a mark that alone made its words an item, so that they could not be found without it. */
function markAgain(
  text: string,
  before: PlanReading,
  intent: ItemIntent,
  options: PatchOptions,
): Patched | null {
  const splices = intent.reverts && revertSplices(text, intent.reverts, -Infinity);
  if (!splices) return null;
  const marked = applySplices(text, splices);
  const after = readPlan(marked, options);
  const found = revived(before.entries, after.entries, intent);
  if (!found || !isAsAsked(found.item, intent)) return null;
  const attempt = { splices, text: marked, after, found };
  const { id, seen } = intent;
  const reverts = revertsOf(text, splices, anchorOf(after, found));
  return patched(attempt, intent, { ...takingBack(intent), id, seen, reverts });
}

function change(
  text: string,
  before: PlanReading,
  intent: ItemIntent,
  options: PatchOptions,
): Patched | Refusal {
  const { status, item } = findItem(before.plan, intent);
  if (!item) return markAgain(text, before, intent, options) ?? refuse(status, UNFOUND[status]);
  const isDone = isAsAsked(item, intent);
  if (isDone === null)
    return refuse('invalid', `${nameOf(item)} is a ${item.type}, so "${intent.type}" does not apply to it.`);
  // A message that has gone out is marked whatever the draft says now.
  if (status === 'changed' && !(intent.type === 'sent' && intent.receipt))
    return refuse(
      'changed',
      `The agent has changed ${nameOf(item)} since you saw it, so nothing was written.`,
    );

  const { source } = before;
  const index = before.entries.findIndex((found) => found.item === item);
  const found = before.entries[index] as Entry;
  const addsReceipt =
    intent.type === 'sent' &&
    intent.receipt &&
    item.type === 'draft' &&
    !item.status?.includes(intent.receipt.ts);
  if (isDone && !addsReceipt) return patched({ splices: [], text, after: before, found }, intent, intent);

  if (intent.type === 'set' && found.site.type === 'task' && !canHold(source, found.site.tick, intent.state))
    return refuse('invalid', `The tool that wrote ${nameOf(item)} has no mark for "${intent.state}".`);

  const exact = intent.reverts && revertSplices(text, intent.reverts, anchorOf(before, found));
  const fresh = inFile(
    text,
    before,
    candidatesFor(before, found, intent, new Marks(source.terms.markers, options)),
  );
  const attempt = firstThatHolds(text, before, exact ? [exact, ...fresh] : fresh, intent, options, index);
  if (!attempt)
    return refuse(
      'unsafe',
      `${nameOf(item)} cannot be changed that way without touching something else, so nothing was written.`,
    );
  return patched(attempt, intent, inverse(text, intent, found, attempt));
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
