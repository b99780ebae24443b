import type { ItemEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import type { ItemIntent } from './types';
import { verify } from './verify';

// The actions that may be done to a maybe. The mark that they leave makes it a sure item.

const MARKS: ItemIntent['type'][] = ['done', 'set', 'decide', 'sent', 'skip', 'note'];

/** Checks the reading after a write, and returns the item that was written to. */
export type ReadBack = (after: PlanReading) => ItemEntry | null;

/** The acceptable results of a write to a maybe, best first: it reads as a sure item, or is still a maybe. */
export function readBacksOfMaybe(before: PlanReading, maybe: ItemEntry, intent: ItemIntent): ReadBack[] {
  const index = before.entries.filter(({ item }) => item.line < maybe.item.line).length;
  const readBack = (after: ItemEntry[]): ItemEntry | null => {
    // Identical items are numbered among themselves, so one that becomes sure may get a new id.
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
