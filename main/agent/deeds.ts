import type { Intent } from '../../shared/patch/types';
import { findItem } from '../../shared/plan/items';
import type { Item, Plan } from '../../shared/plan/types';
import type { Entry } from '../journal/types';
import { LENGTHS, quote } from './quoting';

type Teller<Type> = (name: string, intent: Intent & { type: Type }, option: string | undefined) => string;

const words = (text: string): string => quote(text, LENGTHS.words);

const TELLERS: { [Type in Intent['type']]: Teller<Type> } = {
  done: (name) => `Ticked ${name} as done`,
  undone: (name) => `Unticked ${name}, so it is open again`,
  set: (name, { state }) => `Set ${name} to ${state}`,
  add: (_name, { text }) => `Added the task ${words(text)}`,
  remove: (name) => `Removed ${name}`,
  decide: (name, { answer }, option) =>
    option === undefined
      ? `Answered ${name} with ${words(answer)}`
      : `Answered ${name} with option ${quote(answer)}: ${words(option)}`,
  undecide: (name) => `Took back the answer to ${name}`,
  sent: (name, { receipt }) => `Sent ${name}${receipt?.permalink ? `, at ${quote(receipt.permalink)}` : ''}`,
  unsent: (name) => `Marked ${name} as not sent`,
  skip: (name) => `Chose not to send ${name}`,
  unskip: (name) => `Brought back ${name}`,
  edit: (name, { body }) => `Edited ${name} to read ${words(body)}`,
  note: (name, { text }) => `Left you a note on ${name}: ${words(text)}`,
  unnote: (name, { text }) => `Took back the note ${words(text)} on ${name}`,
};

function nameOf(item: Item): string {
  if (item.type === 'task') return `the task ${quote(item.text)}`;
  if (item.type === 'decision') return quote(item.question);
  const about = quote(item.subject ?? item.body, LENGTHS.name / 2);
  return item.to ? `the draft to ${quote(item.to)} (${about})` : `the draft ${about}`;
}

/** For an item that has left its plan, the journal's label still holds the start of its name. */
function nameInLabel(label: string): string {
  const name = /"(.*?)"(?= with | to \w+$|( not)? sent$|$)|the draft to .*/.exec(label);
  return quote(name?.[1] ?? name?.[0] ?? label);
}

/** One thing that the user did, as a sentence, with the line where its item now stands. */
export function tellDeed(entry: Entry, plan: Plan | null): { sentence: string; line: number | null } {
  const { intent, target, label } = entry;
  const { item, status } = (plan && findItem(plan, target)) ?? {};
  // An entry of 0.1.0 lacks the option's words. The plan's serve, if they are still those that the user saw.
  const offered = item?.type === 'decision' && status === 'found' ? item.options : [];
  const answer = intent.type === 'decide' ? intent.answer.toUpperCase() : null;
  const option = entry.chosen?.text ?? offered.find(({ key }) => key === answer)?.text;
  const tell = TELLERS[intent.type] as Teller<Intent['type']> | undefined;
  const sentence = tell?.(item ? nameOf(item) : nameInLabel(label), intent, option) ?? quote(label);
  return { sentence, line: item?.line ?? null };
}
