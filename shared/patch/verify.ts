import type { Entry } from '../plan/reading';
import { isAsAsked } from './effect';
import type { Intent } from './types';

function markOf({ item }: Entry): string | null {
  return item.type === 'decision' ? item.answer : item.state;
}

function stateOf(entry: Entry): string {
  return JSON.stringify([entry.item.type, entry.content, entry.particulars, markOf(entry), entry.item.notes]);
}

function areSame(before: Entry[], after: Entry[]): boolean {
  return (
    before.length === after.length &&
    before.every((found, i) => stateOf(found) === stateOf(after[i] as Entry))
  );
}

/** Without the task at `index` and all that stands inside it. */
function withoutTask(entries: Entry[], index: number): Entry[] {
  const task = entries[index]?.item;
  const endLine = task?.type === 'task' ? task.endLine : 0;
  return entries.filter(({ item }, i) => i < index || (i > index && item.line > endLine));
}

/**
 * Reads a write back: it must have done what was asked to item number `index`, and nothing to any other.
 * Returns the item that it was about.
 */
export function verify(before: Entry[], after: Entry[], intent: Intent, index: number): Entry | null {
  if (intent.type === 'remove')
    return areSame(withoutTask(before, index), after) ? (before[index] ?? null) : null;
  const target = after[index];
  if (!target) return null;
  if (intent.type === 'add')
    return target.item.type === 'task' && areSame(before, withoutTask(after, index)) ? target : null;
  const was = before[index] as Entry;
  const hasSameMark = markOf(was) === markOf(target);
  const isSameItem =
    target.content === was.content &&
    (intent.type === 'edit'
      ? target.item.notes.length === was.item.notes.length && hasSameMark
      : target.item.id === was.item.id && target.item.rev === was.item.rev);
  const isOnlyChange = areSame(before.toSpliced(index, 1), after.toSpliced(index, 1));
  const keepsState = !intent.type.endsWith('note') || hasSameMark;
  return isSameItem && keepsState && isOnlyChange && isAsAsked(target.item, intent) ? target : null;
}
