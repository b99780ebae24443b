import { keysIn } from '../plan/choice';
import { findItem } from '../plan/items';
import { unadorned } from '../plan/outline/fields';
import type { DecisionFacts, ItemFacts, PlanFacts, TaskFacts } from '../plan/types';
import { scheduledDayOf } from './day';
import { tidyBody } from './edit';
import { markWords, oneLine } from './marks';
import type { Action, ItemIntent } from './types';

/** An answer as it is stored: the keys of the options that it names, else the words. */
export function storedAnswer({ options, many }: DecisionFacts, answer: string): string {
  const words = markWords(answer);
  const key = words.replace(/^option /i, '').toUpperCase();
  return options.some((option) => option.key === key) ? key : (many && keysIn(words, options)) || words;
}

/** A task's words as they are compared. In a table, a bar has to be escaped. */
export function taskWords(text: string): string {
  return oneLine(text).replaceAll('\\|', '|');
}

const isTicked = ({ done, tags }: TaskFacts, nextOn: string | undefined): boolean =>
  done ||
  (nextOn !== undefined && tags.some(({ kind, value }) => /due|scheduled/.test(kind) && value >= nextOn));

/** Whether an item is as the action leaves it. Null when the action is not one for this type of item. */
export function isAsAsked(item: ItemFacts, action: Action): boolean | null {
  const [task, decision, draft] = [
    item.type === 'task' && item,
    item.type === 'decision' && item,
    item.type === 'draft' && item,
  ];
  switch (action.type) {
    case 'done':
    case 'undone':
      return task ? isTicked(task, action.nextOn) === (action.type === 'done') : null;
    case 'set':
      return task
        ? task.state === action.state && [undefined, scheduledDayOf(task)].includes(action.until)
        : null;
    case 'remove':
    case 'move':
      return task ? false : null;
    case 'reword':
      return task ? taskWords(task.markdown) === taskWords(action.text) : null;
    case 'address':
      return draft ? oneLine(draft[action.field] ?? '') === unadorned(oneLine(action.value)) : null;
    case 'decide':
      return decision ? decision.answer === storedAnswer(decision, action.answer) : null;
    case 'undecide':
      return decision ? decision.answer === null : null;
    case 'sent':
    case 'unsent':
      return draft ? (draft.state === 'sent') === (action.type === 'sent') : null;
    case 'skip':
    case 'unskip':
      return draft ? (draft.state === 'skipped') === (action.type === 'skip') : null;
    case 'edit':
      return draft ? tidyBody(draft.body) === tidyBody(action.body) : null;
    case 'note':
    case 'unnote':
      return item.notes.includes(markWords(action.text)) === (action.type === 'note');
  }
}

export function takesMarkBack(action: Action): boolean {
  return action.type === 'set' ? action.state === 'open' : action.type.startsWith('un');
}

/** Whether a plan still shows an action. `gone`: its item is no longer there to show it. */
export function effectOf(plan: PlanFacts, intent: ItemIntent): 'holds' | 'lost' | 'gone' {
  if ('passage' in intent) {
    const isThere =
      plan.notes.filter(({ text }) => text === markWords(intent.text)).length >= (intent.copies ?? 1);
    return isThere === (intent.type === 'note') ? 'holds' : 'lost';
  }
  const { item } = findItem(plan, intent);
  if (!item) return intent.type === 'remove' || takesMarkBack(intent) ? 'holds' : 'gone';
  if (intent.type === 'move') {
    const other = findItem(plan, intent.other).item ?? item;
    return (intent.side === 'above' ? item.line <= other.line : item.line >= other.line) ? 'holds' : 'lost';
  }
  return isAsAsked(item, intent) ? 'holds' : 'lost';
}
