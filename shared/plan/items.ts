import type { Target } from '../patch/types';
import type { Item, Plan, Task } from './types';

/** Whether a task is still to be done, now or later. */
export function isOpenTask({ state }: Pick<Task, 'state'>): boolean {
  return state !== 'done' && state !== 'cancelled';
}

export function itemsOf(plan: Plan): Item[] {
  return [...plan.tasks, ...plan.decisions, ...plan.drafts].sort((a, b) => a.line - b.line);
}

/** `changed`: the item is there, but no longer says what the user saw. */
export type Located =
  { status: 'found' | 'changed'; item: Item } | { status: 'gone' | 'ambiguous'; item?: undefined };

/** An id starts with its type's letter and a hash of its content, which twins share. */
const CONTENT_ID_LENGTH = 7;

export function findItem(plan: Plan, { id, seen }: Target): Located {
  const items = itemsOf(plan);
  const named = items.find((item) => item.id === id);
  if (named && (seen === undefined || named.rev === seen)) return { status: 'found', item: named };
  const moved = items.filter((item) => item.rev === seen);
  if (moved[0] && moved.length === 1) return { status: 'found', item: moved[0] };
  // A task's id already holds all its words, so only its twins can have changed.
  if (named) return { status: named.type === 'task' && !id.includes('-') ? 'found' : 'changed', item: named };
  const alike = items.filter((item) => item.id.startsWith(id.slice(0, CONTENT_ID_LENGTH)));
  return { status: id.length > CONTENT_ID_LENGTH && alike.length > 1 ? 'ambiguous' : 'gone' };
}
