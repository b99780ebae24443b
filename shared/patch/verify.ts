import { isTaskEntry, type ItemEntry } from '../plan/items/entry';
import { isAsAsked, takesMarkBack, taskWords } from './effect';
import type { AddIntent, Intent, ItemIntent } from './types';

function markOf({ item }: ItemEntry): string | null {
  return item.type === 'decision' ? item.answer : item.state;
}

/**
 * A question with no options is identified by all the text under it, so changing a task there changes its
 * identity.
 */
const isQuestionOverTasks = ({ item, children }: ItemEntry): boolean =>
  item.type === 'decision' && item.options.length === 0 && children.some(isTaskEntry);

function isSame(a: ItemEntry, b: ItemEntry): boolean {
  const hasOwnParticulars = !isQuestionOverTasks(a) && !isQuestionOverTasks(b);
  const says = ({ item, content, particulars }: ItemEntry): string[] => [
    item.type,
    content,
    hasOwnParticulars ? particulars : '',
    ...item.notes,
  ];
  return markOf(a) === markOf(b) && says(a).join('\0') === says(b).join('\0');
}

export function areSame(before: ItemEntry[], after: ItemEntry[]): boolean {
  return before.length === after.length && before.every((entry, i) => isSame(entry, after[i] as ItemEntry));
}

/** Without the task at `index` and all that stands inside it. */
function withoutTask(entries: ItemEntry[], index: number): ItemEntry[] {
  const task = entries[index]?.item;
  const endLine = task?.type === 'task' ? task.endLine : 0;
  return entries.filter(({ item }, i) => i < index || (i > index && item.line > endLine));
}

const recurs = (entry: ItemEntry | undefined): boolean =>
  entry?.item.type === 'task' && entry.item.tags.some(({ kind }) => kind === 'repeats');

/** The facts of an item that a change to its words or address must not alter. */
function restOf({ item }: ItemEntry, intent: ItemIntent): string {
  if (item.type === 'task') return JSON.stringify([item.state, item.status, item.notes, item.parentId]);
  if (item.type !== 'draft' || intent.type !== 'address') return '';
  const { to, cc, bcc, subject, thread, body, state, notes } = item;
  return JSON.stringify({ to, cc, bcc, subject, thread, body, state, notes, [intent.field]: null });
}

/**
 * Whether a moved or restored task has the same words and line count, so that it has swallowed no neighbour.
 */
function isWhole({ item }: ItemEntry, { block, text }: AddIntent): boolean {
  if (item.type !== 'task' || block === undefined) return item.type === 'task';
  return (
    taskWords(item.markdown) === taskWords(text) && item.endLine - item.line + 1 === block.split('\n').length
  );
}

function isOnlyChange(before: ItemEntry[], after: ItemEntry[], intent: ItemIntent, index: number): boolean {
  const [was, now] = [before[index], after[index]];
  if (!was || !now || !isAsAsked(now.item, intent)) return false;
  const keepsMark = markOf(was) === markOf(now);
  const keepsOthers = areSame(before.toSpliced(index, 1), after.toSpliced(index, 1));
  if (intent.type === 'reword' || intent.type === 'address')
    return keepsOthers && restOf(was, intent) === restOf(now, intent);
  // A date in another tool's syntax is part of a task's identity, so only the text and notes are compared.
  if (intent.type === 'set' && 'until' in intent && was.item.type === 'task' && now.item.type === 'task')
    return keepsOthers && now.item.text === was.item.text && now.item.notes.length === was.item.notes.length;
  if (now.content !== was.content) return false;
  if (intent.type === 'edit')
    return keepsOthers && keepsMark && now.item.notes.length === was.item.notes.length;
  // A recurring task with no dates is the twin of its next occurrence.
  const keepsId = recurs(was) || (now.item.id === was.item.id && now.item.rev === was.item.rev);
  return keepsOthers && keepsId && (keepsMark || !intent.type.endsWith('note'));
}

/** The item that a write has brought back from plain text, if the write changed nothing else. */
export function revived(before: ItemEntry[], after: ItemEntry[], { id }: ItemIntent): ItemEntry | null {
  const index = after.findIndex(({ item }) => item.id === id);
  return index >= 0 && areSame(before, after.toSpliced(index, 1)) ? (after[index] as ItemEntry) : null;
}

/**
 * Reads a write back: it must have done what was asked to item number `index`, and nothing to any other.
 * Returns the item that it was about, as it is now or, if it is gone, as it was.
 */
export function verify(
  before: ItemEntry[],
  after: ItemEntry[],
  intent: Intent,
  index: number,
): ItemEntry | null {
  const [was = null, now = null] = [before[index], after[index]];
  if (intent.type === 'add')
    return now && isWhole(now, intent) && areSame(before, withoutTask(after, index)) ? now : null;
  if (intent.type === 'remove') return areSame(withoutTask(before, index), after) ? was : null;
  const growth = after.length - before.length;
  if (growth === 0) return isOnlyChange(before, after, intent, index) ? now : null;
  // Finishing a recurring task puts its next occurrence above it, and undoing that takes it away again.
  if (growth === 1 && recurs(was ?? undefined))
    return verify(before, after.toSpliced(index, 1), intent, index);
  if (growth === -1 && intent.reverts && recurs(before[index - 1]) && recurs(before[index]))
    return verify(before.toSpliced(index - 1, 1), after, intent, index - 1);
  // Text that was an item only because of our mark becomes plain again when the mark is removed.
  return takesMarkBack(intent) && areSame(before.toSpliced(index, 1), after) ? was : null;
}
