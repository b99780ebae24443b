import { differIn, hasOwn, hasSwap, missingFrom, shareIn } from './differences';
import { likenessOf, type Message } from './likeness';
import { passageOf, type Gist, gistOf } from './gist';
import {
  type Letter,
  type QuestionProfile,
  UNLIKE,
  type Weighed,
  weighLetters,
  weighPhrases,
  weighQuestions,
} from './signs';

/** What is compared of an item. The reader's tasks, decisions and drafts all fit. */
export type Comparable =
  | { type: 'task'; text: string; bold?: string | null }
  | { type: 'decision'; question: string; options: { text: string }[] }
  | ({ type: 'draft' } & Message);

/** An item, read once to be compared many times. `exact` is equal for two that say the very same. */
export type Profile = { exact: string; phrase: Gist } & (
  { type: 'task' } | ({ type: 'decision' } & QuestionProfile) | ({ type: 'draft' } & Letter)
);

export interface Match extends Weighed {
  /** From 0 to 1, to choose among several with one verdict. */
  closeness: number;
}

const LONGEST_BODY = 4000;
export const IDENTICAL: Match = { verdict: 'same', reason: 'They have the same words.', closeness: 1 };

export function profileOf(item: Comparable): Profile {
  const { type } = item;
  if (type === 'task') {
    const phrase = gistOf(item.text, item.bold);
    return { type, phrase, exact: `${type} ${phrase.exact}` };
  }
  if (type === 'decision') {
    const phrase = gistOf(item.question);
    const options = item.options.map(({ text }) => gistOf(text));
    return {
      type,
      phrase,
      options,
      exact: [type, phrase.exact, ...options.map(({ exact }) => exact)].join('\n'),
    };
  }
  const body = passageOf(item.body.slice(0, LONGEST_BODY));
  const [recipient, title] = [passageOf(item.to ?? ''), gistOf(item.subject ?? item.heading ?? '')];
  const exact = [type, recipient.exact, title.exact, body.exact, item.body.slice(LONGEST_BODY)].join('\n');
  return { type, phrase: body, body, recipient, title, likeness: likenessOf(item), exact };
}

function weighByType(a: Profile, b: Profile): Weighed {
  if (a.type === 'decision' && b.type === 'decision') return weighQuestions(a, b);
  if (a.type === 'draft' && b.type === 'draft') return weighLetters(a, b);
  return a.type === b.type ? weighPhrases(a.phrase, b.phrase) : UNLIKE;
}

/** It errs towards `maybe`: two rows for one item are a nuisance, but one row for two would hide one. */
export function matchProfiles(a: Profile, b: Profile): Match {
  if (a.exact === b.exact) return IDENTICAL;
  const closeness = (shareIn(a.phrase, b.phrase, 'gist') + shareIn(a.phrase, b.phrase, 'content')) / 2;
  return { ...weighByType(a, b), closeness };
}

export const match = (a: Comparable, b: Comparable): Match => matchProfiles(profileOf(a), profileOf(b));

const FACTS = ['day', 'clock', 'number', 'name', 'reference'] as const;

/** Whether the later of two copies of a message tells its reader something that the earlier did not. */
export function bringsNews({ phrase: earlier }: Profile, { phrase: later }: Profile): boolean {
  const newDays = missingFrom(earlier, later.words).filter(({ kind }) => kind === 'day' || kind === 'clock');
  return (
    newDays.length > 0 ||
    FACTS.some((kind) => hasOwn(later, earlier, kind)) ||
    hasSwap(earlier, later) ||
    differIn(earlier, later, 'negation') ||
    missingFrom(earlier, later.content).length > 2
  );
}
