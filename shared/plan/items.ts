import type { ItemFacts, Maybe, PlanFacts, TaskFacts } from './types';

export interface Target {
  id: string;
  /** The item's `rev` when the user acted. With it, a changed item is refused and a moved one is followed. */
  seen?: string;
}

/** The items of a plan, drawn or not as the plan is. */
export type ItemOf<Of extends PlanFacts> = Of['tasks' | 'decisions' | 'drafts'][number];

/** Whether a task is still to be done, now or later. */
export function isOpenTask({ state }: Pick<TaskFacts, 'state'>): boolean {
  return state !== 'done' && state !== 'cancelled';
}

export function itemsOf<Of extends PlanFacts>(plan: Of): ItemOf<Of>[] {
  const items = [...plan.tasks, ...plan.decisions, ...plan.drafts] as ItemOf<Of>[];
  return items.sort((a, b) => a.line - b.line);
}

/** Whether it is still to be done, answered or sent. */
export function isUnsettled(item: ItemFacts): boolean {
  if (item.type === 'task') return isOpenTask(item);
  return item.type === 'decision' ? item.answer === null : item.state === 'ready';
}

/** The maybes that might need the user. One that the plan shows as done needs no one. */
export function openMaybes({ maybe }: Pick<PlanFacts, 'maybe'>): Maybe[] {
  return maybe.filter(isUnsettled);
}

export function firstWordsOf(item: ItemFacts): string {
  if (item.type === 'draft') return item.body.split('\n', 1)[0] ?? '';
  return item.type === 'task' ? item.text : item.question;
}

/** `changed`: the item is there, but no longer says what the user saw. */
export type Located<Found extends ItemFacts = ItemFacts> =
  { status: 'found' | 'changed'; item: Found } | { status: 'gone' | 'ambiguous'; item?: undefined };

/** An id starts with its type's letter and a hash of its content, which twins share. */
const CONTENT_ID_LENGTH = 7;

const isTask = ({ type }: ItemFacts): boolean => type === 'task';

const only = <T>(found: T[]): T | undefined => (found.length === 1 ? found[0] : undefined);

/** Finds an item by its id. It finds maybes too, so an id works whichever tier its item is in. */
export function findItem<Of extends PlanFacts>(plan: Of, { id, seen }: Target): Located<ItemOf<Of> | Maybe> {
  const items: (ItemOf<Of> | Maybe)[] = [...itemsOf(plan), ...plan.maybe];
  const wasSeen = ({ rev, aliases }: ItemFacts): boolean =>
    rev === seen || aliases?.includes(seen ?? '') === true;
  const current = items.find((item) => item.id === id);
  const named = current ?? only(items.filter(({ aliases }) => aliases?.includes(id)));
  if (named && (seen === undefined || wasSeen(named))) return { status: 'found', item: named };
  const moved =
    only(items.filter(({ rev }) => rev === seen)) ?? (named ? undefined : only(items.filter(wasSeen)));
  if (moved) return { status: 'found', item: moved };
  // A task's id already holds all its words, so only its twins can have changed.
  if (current && isTask(current) && !id.includes('-')) return { status: 'found', item: current };
  if (named) return { status: 'changed', item: named };
  const alike = items.filter((item) => item.id.startsWith(id.slice(0, CONTENT_ID_LENGTH)));
  return { status: id.length > CONTENT_ID_LENGTH && alike.length > 1 ? 'ambiguous' : 'gone' };
}
