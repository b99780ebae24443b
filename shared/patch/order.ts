import { isTaskEntry, type ItemEntry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import type { Range } from '../plan/outline/lines';
import { isWithin, swappableWith } from './extent';
import type { Splice } from './types';

/** The tasks that one can change places with, itself included. */
export function siblingsOf(entries: ItemEntry[], task: TaskEntry): TaskEntry[] {
  const byItem = new Map(entries.filter(isTaskEntry).map((entry) => [entry.item, entry]));
  return swappableWith([...byItem.keys()], task.item).flatMap((item) => byItem.get(item) ?? []);
}

/** A run of neighbouring tasks, in their present order and their new one. */
export interface Reordering {
  from: TaskEntry[];
  to: TaskEntry[];
}

/** Takes a task past `other`, and past those between them. Null when they are not of one list. */
export function reordering(
  entries: ItemEntry[],
  task: TaskEntry,
  other: ItemEntry | undefined,
): Reordering | null {
  const siblings = siblingsOf(entries, task);
  const [here, there] = [siblings.indexOf(task), siblings.indexOf(other as TaskEntry)];
  if (there < 0) return null;
  const from = siblings.slice(Math.min(here, there), Math.max(here, there) + 1);
  return { from, to: here < there ? [...from.slice(1), task] : [task, ...from.slice(0, -1)] };
}

/** Every item in its new order. What stands in a task goes with it. */
export function reordered(entries: ItemEntry[], { from, to }: Reordering): ItemEntry[] {
  return entries.flatMap((entry) => {
    const task = to[from.indexOf(entry as TaskEntry)];
    if (task) return entries.filter((other) => isWithin(task.item, other.item));
    return from.some((moved) => isWithin(moved.item, entry.item)) ? [] : entry;
  });
}

/**
 * The splices that reorder tasks. Blank lines stay in place, and so do list numbers if they are all one
 * width.
 */
export function orderCandidates(text: string, { source, clean }: PlanReading, order: Reordering): Splice[][] {
  const rangeOf = ({ site: { first }, item }: TaskEntry, withMarker: boolean): Range =>
    clean.inFile({
      start: first.start + (withMarker ? 0 : first.contentAt),
      end: source.line(item.endLine - 1).end,
    });
  const isEven = new Set(order.from.map(({ site }) => site.first.contentAt)).size === 1;
  return (isEven ? [false, true] : [true]).map((withMarker) =>
    order.from.map((place, i) => {
      const { start, end } = rangeOf(order.to[i] as TaskEntry, withMarker);
      return { ...rangeOf(place, withMarker), text: text.slice(start, end) };
    }),
  );
}
