import type { Correction } from '../contract/types';
import { applyIntent } from '../patch/index';
import type { Action } from '../patch/types';
import { itemsOf } from '../plan/items';
import type { ItemFacts, ReadOptions } from '../plan/types';
import { isItem } from '../plan/verdict/judgement';
import { gistOf } from '../plan/verdict/messages';
import { refusal, type Asked } from './asked';

function firstClickOn(item: ItemFacts): Action {
  if (item.type === 'task') return { type: item.done ? 'undone' : 'done' };
  return item.type === 'decision' ? { type: 'decide', answer: 'Yes' } : { type: 'sent' };
}

/** Whether its button would work. */
export function canBeMarked(item: ItemFacts, text: string, options: ReadOptions): boolean {
  const at = new Date(0).toISOString();
  return applyIntent(text, { ...firstClickOn(item), id: item.id }, { ...options, at }).ok;
}

/**
 * The item that a correction creates. It throws the reason if there is none, or if its button would not work.
 */
export function itemMadeBy(correction: Correction, before: Asked): ItemFacts {
  const { reading, text, options } = before.with({ add: [correction] });
  const { line } = before.request;
  const { as } = correction;
  const item = itemsOf(reading.plan).find((one) =>
    one.type === 'draft'
      ? 'says' in correction && one.bodyLines.last >= line && gistOf(one.body) === correction.says
      : one.type === as && one.line === line,
  );
  if (item && canBeMarked(item, text, options)) return item;

  const owner = before.here.find((one) => isItem(one) && one.candidate.type !== 'task')?.candidate.type;
  if (owner) throw refusal(`Line ${line} is part of a ${owner}. Say first that this is not a ${owner}.`);
  throw refusal(
    item
      ? `Line ${line} could not be marked as a ${as} without changing how the lines around it read.`
      : `Line ${line} cannot be a ${as}: that takes a paragraph, a list item, a table's row or a heading.`,
  );
}
