import type { Intent } from '../../shared/patch/types';
import { findItem } from '../../shared/plan/items';
import type { PlanFacts } from '../../shared/plan/types';
import { aboutOf } from '../journal/about';
import type { About, Deed, JournalEntry } from '../journal/types';
import { LENGTHS, quote } from './quoting';

type Teller<Type> = (
  name: string,
  intent: Deed & { type: Type },
  option: { key: string; text: string } | undefined,
  inverse: Intent | null,
) => string;

const words = (text: string): string => quote(text, LENGTHS.words);

const TELLERS: { [Type in Deed['type']]: Teller<Type> } = {
  done: (name, { nextOn }) =>
    `Ticked ${name} as done${nextOn ? `, and it comes again on ${quote(nextOn)}` : ''}`,
  undone: (name) => `Unticked ${name}, so it is open again`,
  set: (name, { state, until }) =>
    until ? `Put off ${name} until ${quote(until)}` : `Set ${name} to ${state}`,
  add: (_name, { text, parent, block, reverts }) => {
    if (block === undefined) return `Added the ${parent ? 'subtask' : 'task'} ${words(text)}`;
    return reverts
      ? `Put back the task ${words(text)}`
      : `Moved the task ${words(text)} here from another plan`;
  },
  reword: (_name, { text }, _option, inverse) =>
    `Reworded the task ${inverse?.type === 'reword' ? `${quote(inverse.text)} ` : ''}to read ${words(text)}`,
  move: (name, { side }) => `Moved ${name} ${side === 'above' ? 'up' : 'down'} its list`,
  address: (name, { field, value }) =>
    value
      ? `Set the ${quote(field)} of ${name} to ${words(value)}`
      : `Cleared the ${quote(field)} of ${name}`,
  remove: (name, { movedTo }) =>
    movedTo ? `Moved ${name} to the plan ${quote(movedTo)}` : `Removed ${name}`,
  decide: (name, { answer }, option) =>
    option === undefined
      ? `Answered ${name} with ${words(answer)}`
      : `Answered ${name} with option ${quote(option.key)}: ${words(option.text)}`,
  undecide: (name) => `Took back the answer to ${name}`,
  sent: (name, { receipt }) => `Sent ${name}${receipt?.permalink ? `, at ${quote(receipt.permalink)}` : ''}`,
  unsent: (name) => `Marked ${name} as not sent`,
  skip: (name) => `Chose not to send ${name}`,
  unskip: (name) => `Brought back ${name}`,
  edit: (name, { body }) => `Edited ${name} to read ${words(body)}`,
  note: (name, { text }) => `Left you a note on ${name}: ${words(text)}`,
  unnote: (name, { text }) => `Took back the note ${words(text)} on ${name}`,
  restore: (_name, { version }) =>
    `Restored the whole plan to its version of ${quote(version)}, so read it again before you write to it`,
};

function nameOf({ type, text, to }: About): string {
  if (type !== 'draft') return type === 'task' ? `the task ${quote(text)}` : quote(text);
  const start = quote(text, LENGTHS.name / 2);
  return to ? `the draft to ${quote(to)} (${start})` : `the draft ${start}`;
}

/** For an item that has left its plan, the journal's label still holds the start of its name. */
function nameInLabel(label: string): string {
  const name = /"(.*?)"(?= with | to \w+$|( not)? sent$|$)|the draft to .*/.exec(label);
  return quote(name?.[1] ?? name?.[0] ?? label);
}

/** Describes one of the user's actions in a sentence. `plan` supplies what an entry from 0.1.0 lacks. */
export function tellDeed(entry: JournalEntry, plan: PlanFacts | null): string {
  const { intent, target, label } = entry;
  const { item, status } = (plan && findItem(plan, target)) ?? {};
  const about = entry.about ?? (item && aboutOf(item));
  // The plan's options serve only if they are still those that the user saw.
  const offered = item?.type === 'decision' && status === 'found' ? item.options : [];
  const answer = intent.type === 'decide' ? intent.answer.toUpperCase() : null;
  const option = entry.chosen ?? offered.find(({ key }) => key === answer);
  const tell = TELLERS[intent.type] as Teller<Deed['type']> | undefined;
  return tell?.(about ? nameOf(about) : nameInLabel(label), intent, option, entry.inverse) ?? quote(label);
}
