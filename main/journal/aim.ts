import { effectOf } from '../../shared/patch/effect';
import type { AddIntent, Intent, ItemIntent, RemoveIntent } from '../../shared/patch/types';
import { plainOf } from '../../shared/plan/blocks/inline/plain';
import { findItem } from '../../shared/plan/items';
import type { ItemFacts, PlanFacts, TaskFacts } from '../../shared/plan/types';
import { aboutOf } from './about';
import { heirOf } from './heir';
import { isChoice } from './meaning';
import type { TrackedAction } from './in-force';
import type { JournalEntry } from './types';

/** How a past action relates to the plan as it is now. */
export interface Aim {
  /** Whether the plan still shows the action, has lost it, or no longer has its item. */
  effect: 'holds' | 'lost' | 'gone';
  /**
   * The intent that repeats the action on the item as it is now. Null when that would not be what the user
   * meant.
   */
  again: Intent | null;
  /** The item has other words or options than the user saw. */
  isReworded: boolean;
}

/**
 * Finds the task that an entry added or removed, by its words. Its id shifts when identical tasks come and
 * go.
 */
export function taskOf(
  plan: PlanFacts,
  { entry, ids }: TrackedAction,
  entries: JournalEntry[],
): ItemFacts | undefined {
  const { intent, inverse } = entry;
  const rewording = entries
    .slice(entries.indexOf(entry))
    .findLast((later) => later.intent.type === 'reword' && ids.has(later.target.id));
  // Earlier releases did not always record the item.
  const typed = [intent, inverse].find((each) => each?.type === 'add')?.text ?? '';
  const names = [rewording, entry].flatMap((each) => (each ? [each] : []));
  return names
    .map((each) => heirOf(plan, each.about ?? { type: 'task', text: plainOf(typed) }, each, entries))
    .find(Boolean);
}

/** Aims an "add" again. If the task's section or parent has gone, it goes to the main list. */
function aimAddition(plan: PlanFacts, intent: AddIntent, isThere: boolean): Aim {
  const hasSection = plan.sections.some(({ id }) => id === intent.sectionId);
  const hasParent = intent.parent && findItem(plan, intent.parent).item;
  const again = {
    ...intent,
    sectionId: hasSection ? intent.sectionId : undefined,
    parent: hasParent && intent.parent,
  };
  return { effect: isThere ? 'holds' : 'lost', again, isReworded: false };
}

function byId(plan: PlanFacts, intent: ItemIntent, { entry: { target }, ids }: TrackedAction) {
  const targets = [...ids].reverse().map((id) => ({ id, seen: target.seen }));
  const matches = [target, ...(intent.seen ? [intent] : []), ...targets].map((each) => findItem(plan, each));
  return matches.find(({ status }) => status === 'found') ?? matches.find(({ item }) => item);
}

/** An answer goes only to the option that the user chose, under whichever letter that now has. */
function answerAgain(intent: ItemIntent, item: ItemFacts, { chosen }: JournalEntry): Intent | null {
  const option = chosen && item.type === 'decision' && item.options.find((each) => isChoice(each, chosen));
  return option ? { ...intent, type: 'decide', answer: option.key } : null;
}

/** A task is not removed again once it has lines under it that the user never saw. */
function removalAgain(
  intent: RemoveIntent,
  { line, endLine }: TaskFacts,
  isReworded: boolean,
): Intent | null {
  if (line === endLine) return { ...intent, block: undefined };
  return !isReworded && intent.block?.split('\n').length === endLine - line + 1 ? intent : null;
}

export function aimAt(plan: PlanFacts, standing: TrackedAction, entries: JournalEntry[]): Aim {
  const { entry } = standing;
  const { intent, about } = entry;
  if (intent.type === 'restore') return { effect: 'holds', again: null, isReworded: false };
  if ('passage' in intent) return { effect: effectOf(plan, intent), again: intent, isReworded: false };
  if (intent.type === 'add') return aimAddition(plan, intent, taskOf(plan, standing, entries) !== undefined);
  // Entries of earlier releases list no look-alikes, so only their ids can be trusted.
  const canFollow = about !== undefined && entry.lookalikes !== undefined;
  // A removed task is looked up by its words, since an identical task takes over its id.
  const isByWords = canFollow && intent.type === 'remove';
  const named = isByWords ? undefined : byId(plan, intent, standing);
  const item = named?.item ?? (canFollow ? heirOf(plan, about, entry, entries) : undefined);
  if (!item) return { effect: isByWords ? 'holds' : effectOf(plan, intent), again: null, isReworded: false };

  const aimed = { ...intent, id: item.id, seen: item.rev };
  const isReworded = isByWords ? aboutOf(item).text !== about.text : named?.status !== 'found';
  // The agent may add to the words that the user gave a task.
  const keepsWords = intent.type === 'reword' && item.type === 'task' && item.markdown.includes(intent.text);
  const effect = keepsWords && !named ? 'holds' : effectOf(plan, aimed);
  if (isReworded && aimed.type === 'decide')
    return { effect, again: answerAgain(aimed, item, entry), isReworded };
  if (aimed.type === 'remove' && item.type === 'task' && !entry.transfer)
    return { effect, again: removalAgain(aimed, item, isReworded), isReworded };
  return { effect, again: aimed, isReworded };
}
