import { isTaskEntry, type ItemEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import { addCandidates, besideCandidates, subtaskCandidates } from './add';
import {
  anchorOf,
  entryOf,
  exactFirst,
  firstThatHolds,
  inFile,
  patched,
  refuse,
  refuseByShape,
  targetOf,
} from './attempt';
import { blockOf } from './extent';
import { detailsOf } from './lines';
import { oneLine } from './marks';
import { revertsOf } from './splice';
import type { AddIntent, PatchOptions, Patched, Refusal, Splice } from './types';
import { areSame, verify } from './verify';

function placesFor(before: PlanReading, intent: AddIntent, parent: ItemEntry | undefined): Splice[][] {
  const { block, beside = [] } = intent;
  const task = block === undefined ? { text: oneLine(intent.text), details: intent.details } : { block };
  if (parent) return isTaskEntry(parent) ? subtaskCandidates(before.source, parent, task) : [];
  const former = beside.flatMap((neighbour) => {
    const entry = entryOf(before, neighbour);
    return entry && isTaskEntry(entry) && block
      ? besideCandidates(before.source, entry, neighbour.side, block)
      : [];
  });
  return [...former, ...addCandidates(before, task, intent.sectionId)];
}

function refusalFor(before: PlanReading, intent: AddIntent, parent: ItemEntry | undefined): Refusal | null {
  if (intent.sectionId && !before.plan.sections.some(({ id }) => id === intent.sectionId))
    return refuse('gone', 'That section is no longer in the plan, so the task was not added.');
  if (intent.parent && !parent)
    return refuse('gone', 'That task is no longer in the plan, so the subtask was not added.');
  return parent && isTaskEntry(parent) ? refuseByShape('subtask', parent.item) : null;
}

/** A new task must not take the text below it for its own. */
function endsIn({ source, clean }: PlanReading, { item }: ItemEntry, { start, text }: Splice): boolean {
  return item.type === 'task' && clean.inFile(source.line(item.endLine - 1)).end <= start + text.length;
}

/** Adds a task or a subtask: a new one, one from another plan, or one that was removed. */
export function add(
  text: string,
  before: PlanReading,
  intent: AddIntent,
  options: PatchOptions,
): Patched | Refusal {
  const parent = intent.parent && entryOf(before, intent.parent);
  const refusal = refusalFor(before, intent, parent);
  if (refusal) return refusal;

  const countAbove = (at = 0): number =>
    before.entries.filter((entry) => anchorOf(before, entry) < at).length;
  const candidates = exactFirst(text, intent, 0, inFile(text, before, placesFor(before, intent, parent)));
  const readBack = (after: PlanReading, [splice]: Splice[]): ItemEntry | null => {
    const { entries } = after;
    // An exact restore includes a neighbouring line, which may be an item's, so both ends of the splice are
    // tried.
    const found = [splice?.end, splice?.start]
      .map((at) => verify(before.entries, entries, intent, countAbove(at)))
      .find(Boolean);
    const isInParent = !parent || found?.parent?.item.line === parent.item.line;
    return found && isInParent && endsIn(after, found, splice as Splice) ? found : null;
  };
  // A new task without a box can change which of its neighbours are maybes. A candidate that changes none is
  // preferred, unless the task is being put back where it stood.
  const attempt =
    firstThatHolds(text, candidates, options, (after, splices) =>
      intent.reverts || areSame(before.maybes, after.maybes) ? readBack(after, splices) : null,
    ) ?? firstThatHolds(text, candidates, options, readBack);
  if (attempt) {
    const { after, found, splices } = attempt;
    const block = isTaskEntry(found) ? blockOf(attempt.text, found.item) : '';
    return patched(attempt, intent, {
      type: 'remove',
      ...targetOf(found),
      ...(block.includes('\n') && { block }),
      reverts: revertsOf(text, splices, anchorOf(after, found)),
    });
  }
  if (intent.block === undefined)
    return refuse(
      'unsafe',
      `That text would not read as one ${parent ? 'subtask' : 'task'} here, so it was not added.`,
    );
  // A row whose table has gone comes back as a plain task, rather than not at all.
  if (intent.reverts)
    return add(text, before, { type: 'add', text: intent.text, details: detailsOf(intent.block) }, options);
  return refuse('unsafe', 'That task would not read the same in this plan, so it was not moved.');
}
