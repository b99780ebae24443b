import type { ItemEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import type { ItemIntent } from './types';
import { verify } from './verify';

// A maybe is written to as any item is. The mark that a click leaves is what makes it sure.

const MARKS: ItemIntent['type'][] = ['done', 'set', 'decide', 'sent', 'skip', 'note'];

/** Reads a write back, and gives the item that it was about. */
export type ReadBack = (after: PlanReading) => ItemEntry | null;

/** The ways in which a write to a maybe may read back, the best first: as a sure item, or as a maybe still. */
export function readBacksOfMaybe(before: PlanReading, maybe: ItemEntry, intent: ItemIntent): ReadBack[] {
  const index = before.entries.filter(({ item }) => item.line < maybe.item.line).length;
  const readBack = (after: ItemEntry[]): ItemEntry | null => {
    // Twins are told apart by each other, so one that joins the sure ones may be named anew.
    const { id, rev } = (after[index] ?? maybe).item;
    const was =
      intent.type === 'remove' ? maybe : ({ ...maybe, item: { ...maybe.item, id, rev } } as ItemEntry);
    return verify(before.entries.toSpliced(index, 0, was), after, intent, index);
  };
  const asSure: ReadBack = ({ entries }) =>
    entries.length > before.entries.length ? readBack(entries) : null;
  const asItStands: ReadBack = ({ entries, maybes }) => {
    const same = maybes.find(({ item }) => item.type === maybe.item.type && item.line === maybe.item.line);
    return readBack(same && intent.type !== 'remove' ? entries.toSpliced(index, 0, same) : entries);
  };
  return MARKS.includes(intent.type) ? [asSure, asItStands] : [asItStands];
}
