import { findItem } from '../plan/items';
import type { ItemEntry } from '../plan/items/entry';
import type { TaskFacts } from '../plan/types';
import type { PlanReading } from '../plan/items/reading';
import { readPlan } from '../plan/read';
import { labelOf, quotedNameOf } from './describe';
import { obstacleTo, type Change } from './extent';
import { newsOfSeries } from './repeating-tasks';
import { applySplices, revertSplices, withLineEnds } from './splice';
import type { Intent, PatchOptions, Patched, Refusal, Splice, Target } from './types';

export interface Attempt<Found = ItemEntry> {
  splices: Splice[];
  text: string;
  after: PlanReading;
  found: Found;
}

export function refuse(reason: Refusal['reason'], message: string): Refusal {
  return { ok: false, reason, message };
}

/** Where an item's first line starts. */
export function anchorOf({ source, clean }: PlanReading, { item }: ItemEntry): number {
  const start = source.lines[item.line - 1]?.start ?? 0;
  return clean.inFile({ start, end: start }).start;
}

/** Maps splices from the cleaned text that the reader saw to offsets in the real file. */
export function inFile(text: string, { clean }: PlanReading, candidates: Splice[][]): Splice[][] {
  return candidates.map((splices) =>
    splices.map((splice) => withLineEnds(text, { ...splice, ...clean.inFile(splice) })),
  );
}

function overlap(splices: Splice[]): boolean {
  const sorted = splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some((splice, i) => splice.start < (sorted[i - 1]?.end ?? 0));
}

/**
 * The first candidate that the file's encoding can hold and that `readBack` accepts, with the item that it
 * found.
 */
export function firstThatHolds<Found>(
  text: string,
  candidates: Splice[][],
  options: PatchOptions,
  readBack: (after: PlanReading, splices: Splice[]) => Found | null | undefined,
): Attempt<Found> | null {
  for (const splices of candidates) {
    if (
      splices.length === 0 ||
      overlap(splices) ||
      splices.some((splice) => options.canEncode?.(splice.text) === false)
    )
      continue;
    const patched = applySplices(text, splices);
    const after = readPlan(patched, options);
    const found = readBack(after, splices);
    if (found) return { splices, text: patched, after, found };
  }
  return null;
}

export function patched(
  { splices, text, after, found: { item } }: Attempt,
  intent: Intent,
  inverse: Intent,
): Patched {
  return {
    ok: true,
    splices,
    text,
    plan: after.plan,
    intent,
    target: { id: item.id, seen: item.rev },
    item,
    label: labelOf(intent, item) + newsOfSeries(intent, item, after.plan),
    inverse,
  };
}

/** Tries the exact text of an earlier action first, where the lines that it wrote are still there. */
export function exactFirst(text: string, { reverts }: Intent, anchor: number, fresh: Splice[][]): Splice[][] {
  const exact = reverts && revertSplices(text, reverts, anchor);
  return exact ? [exact, ...fresh] : fresh;
}

export function targetOf({ item }: ItemEntry): Required<Target> {
  return { id: item.id, seen: item.rev };
}

export function entryOf({ plan, entries }: PlanReading, target: Target): ItemEntry | undefined {
  const { item } = findItem(plan, target);
  return entries.find((entry) => entry.item === item);
}

export function refuseAsUnsafe(name: string): Refusal {
  return refuse(
    'unsafe',
    `${name} cannot be changed that way without touching something else, so nothing was written.`,
  );
}

/** Refuses a change that the task's shape cannot take. Null when the shape allows it. */
export function refuseByShape(change: Change, task: TaskFacts): Refusal | null {
  const obstacle = obstacleTo(change, task);
  return obstacle ? refuse('invalid', `${quotedNameOf(task)} ${obstacle}.`) : null;
}
