import type { ItemFacts } from '../plan/types';
import { FIELD_LABELS } from './address';
import { scheduledDayOf } from './day';
import { oneLine } from './marks';
import type { Action, Intent } from './types';

export function quoted(text: string): string {
  const words = [...oneLine(text)];
  return `"${words.length > 60 ? `${words.slice(0, 59).join('')}…` : words.join('')}"`;
}

export function quotedNameOf(item: ItemFacts): string {
  if (item.type !== 'draft') return quoted(item.type === 'task' ? item.text : item.question);
  const title = item.heading || item.subject;
  return title ? quoted(title) : item.to ? `the draft to ${item.to}` : quoted(item.body);
}

export function labelOf(intent: Intent, item: ItemFacts): string {
  const name = quotedNameOf(item);
  const answer = item.type === 'decision' ? (item.answer ?? '') : '';
  return {
    add: `Added ${name}`,
    remove: `Removed ${name}`,
    reword: `Reworded ${name}`,
    move: `Moved ${name} ${'side' in intent && intent.side === 'above' ? 'up' : 'down'}`,
    address: `Changed the ${'field' in intent ? FIELD_LABELS[intent.field] : ''} of ${name}`,
    done: `Ticked ${name}`,
    undone: `Unticked ${name}`,
    set:
      'until' in intent && intent.until
        ? `Put off ${name} until ${intent.until}`
        : `Marked ${name} ${item.type === 'task' ? item.state : ''}`,
    decide: `Answered ${name} with ${answer.length > 2 ? quoted(answer) : answer}`,
    undecide: `Cleared the answer to ${name}`,
    sent: `Marked ${name} sent`,
    unsent: `Marked ${name} not sent`,
    skip: `Skipped ${name}`,
    unskip: `Brought back ${name}`,
    edit: `Edited ${name}`,
    note: `Left a note on ${name}`,
    unnote: `Removed a note from ${name}`,
  }[intent.type];
}

/** The action that makes the item what it was `before`. */
export function inverseOf(action: Action, before: ItemFacts): Action {
  if (action.type === 'note' || action.type === 'unnote')
    return { type: action.type === 'note' ? 'unnote' : 'note', text: action.text };
  if (before.type === 'task' && action.type === 'reword') return { type: 'reword', text: before.markdown };
  if (before.type === 'draft' && action.type === 'address')
    return { type: 'address', field: action.field, value: before[action.field] ?? '' };
  if ((action.type === 'done' || action.type === 'undone') && action.nextOn)
    return { type: action.type === 'done' ? 'undone' : 'done', nextOn: action.nextOn };
  if (before.type === 'task' && action.type === 'set')
    return { type: 'set', state: before.state, ...('until' in action && { until: scheduledDayOf(before) }) };
  if (before.type === 'task') return { type: before.done ? 'done' : 'undone' };
  if (before.type === 'decision')
    return before.answer === null ? { type: 'undecide' } : { type: 'decide', answer: before.answer };
  if (action.type === 'edit') return { type: 'edit', body: before.body };
  if (before.state !== 'ready') return { type: before.state === 'sent' ? 'sent' : 'skip' };
  return { type: action.type === 'sent' ? 'unsent' : 'unskip' };
}

/** The action that takes a mark of ours out again. */
export function takingBack(action: Action): Action {
  if (action.type === 'note') return { type: 'unnote', text: action.text };
  const types = { decide: 'undecide', sent: 'unsent', skip: 'unskip' } as const;
  return { type: types[action.type as keyof typeof types] ?? 'undone' };
}
