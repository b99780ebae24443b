import {
  isTaskEntry,
  type DecisionEntry,
  type DraftEntry,
  type ItemEntry,
  type TaskEntry,
} from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';
import type { MarkSpot } from '../plan/items/sites';
import { endOfOwnLines } from './add';
import { addressCandidates } from './address';
import { decideCandidates, undecideCandidates } from './answer';
import { daySplices } from './day';
import { editCandidates, tidyBody } from './edit';
import { markWords, oneLine, type Marks } from './marks';
import { removeCandidates } from './remove';
import { rewordCandidates } from './reword';
import { markAt, removal } from './splice';
import { stateCandidates } from './state';
import type { Action, Splice } from './types';

/**
 * Where a note may go. Straight under a task it could swallow indented code, so the end of the task is tried
 * too.
 */
function noteSpots({ source }: PlanReading, entry: ItemEntry): MarkSpot[] {
  const { noteOpening } = entry.site;
  if (entry.site.type === 'decision' && entry.site.closing) return [entry.site.closing, noteOpening];
  const isItem = isTaskEntry(entry) && entry.item.shape === 'item';
  return isItem ? [noteOpening, { ...noteOpening, at: endOfOwnLines(source, entry) }] : [noteOpening];
}

/** The ways to carry out an action, the most fitting first. The action suits the item's type. */
export function candidatesFor(
  reading: PlanReading,
  entry: ItemEntry,
  action: Exclude<Action, { type: 'move' }>,
  marks: Marks,
): Splice[][] {
  const { source } = reading;
  const [task, decision, { site }] = [entry as TaskEntry, entry as DecisionEntry, entry as DraftEntry];
  const remarked = (mark: string): Splice[][] => [[...site.cuts.map(removal), markAt(site.opening, mark)]];
  switch (action.type) {
    case 'done':
      return stateCandidates(reading, task, 'done', marks);
    case 'undone':
      return stateCandidates(reading, task, 'open', marks);
    case 'set': {
      const day = action.until === undefined ? [] : daySplices(source, task, action.until);
      const ways =
        task.item.state === action.state ? [[]] : stateCandidates(reading, task, action.state, marks);
      // The day is listed first, so that it lands behind a stamp that is put in the same place.
      return ways.map((splices) => [...day, ...splices]);
    }
    case 'remove':
      return removeCandidates(source, task);
    case 'reword':
      return rewordCandidates(source, task, action.text);
    case 'address':
      return addressCandidates(source, entry as DraftEntry, action.field, oneLine(action.value));
    case 'decide':
      return decideCandidates(decision, action.answer, marks);
    case 'undecide':
      return undecideCandidates(decision);
    case 'sent':
      return remarked(marks.sent(action.receipt));
    case 'skip':
      return remarked(marks.skipped());
    case 'unsent':
    case 'unskip':
      return [site.cuts.map(removal)];
    case 'edit':
      return editCandidates(source, site, tidyBody(action.body));
    case 'note':
      return noteSpots(reading, entry).map((spot) => [markAt(spot, marks.note(markWords(action.text)))]);
    case 'unnote':
      return [
        entry.site.notes.filter(({ text }) => text === markWords(action.text)).map(({ cut }) => removal(cut)),
      ];
  }
}
