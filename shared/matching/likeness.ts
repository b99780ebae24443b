import { addDays } from '../days';
import { type Sketch, sketchOf, sketchShare } from './overlap';
import { tokensOf } from './tokens';

// This file is the matcher's loose test for repeated messages. An extra warning costs little, and a message
// sent twice costs much.

export interface Message {
  to: string | null;
  heading?: string;
  subject: string | null;
  body: string;
}

/** Enough of a message to know it again when it is reworded, without its text. Stores hold these. */
export interface Likeness {
  /** Each way in which the recipient is named. */
  to: string[];
  /** Empty when it has neither a heading nor a subject. */
  title: string;
  sketch: Sketch;
}

/** A message, and its plan's day. */
export interface DatedLikeness {
  day: string;
  likeness: Likeness;
}

/** Less than a week, so that a weekly report is not taken for last week's. */
export const REPEAT_DAYS = 6;
/** The share of words that two texts have in common when one is the other reworded, and when it is written anew. */
const REWORDED = 0.5;
export const REWRITTEN = 0.2;
const ADDRESS = /[^\s<>(),;@#]*[@#][^\s<>(),;]+/g;
const AFTER_NAME = /[<(,;·|—–]| - /;
const LONGEST_RECIPIENT = 1000;

export function likenessOf({ to, heading = '', subject, body }: Message): Likeness {
  const written = to?.slice(0, LONGEST_RECIPIENT) ?? '';
  const names = [written.split(AFTER_NAME, 1)[0] || written, ...(written.match(ADDRESS) ?? [])];
  return {
    to: [...new Set(names.map((name) => tokensOf(name).join(' ')))],
    title: tokensOf(subject ?? heading).join(' '),
    sketch: sketchOf(body),
  };
}

/** A likeness that an earlier release stored has its words split in other places. */
const unsplit = (words: string): string => tokensOf(words).join('');

export const haveSameRecipient = (a: Likeness, b: Likeness): boolean =>
  a.to.some((name) => b.to.some((other) => name === other || unsplit(name) === unsplit(other)));

export const haveSameTitle = (a: Likeness, b: Likeness): boolean =>
  a.title !== '' && unsplit(a.title) === unsplit(b.title);

export const isReworded = (a: Sketch, b: Sketch): boolean => sketchShare(a, b) >= REWORDED;

const REPEATS: Record<string, (draft: DatedLikeness, sent: DatedLikeness) => boolean> = {
  'mostly the same words, lately': (draft, sent) =>
    sent.day >= addDays(draft.day, -REPEAT_DAYS) && isReworded(draft.likeness.sketch, sent.likeness.sketch),
  // This holds only if the sent one is not older, since a daily update reuses yesterday's title but is still
  // news.
  'rewritten under the same title, since': (draft, sent) =>
    sent.day >= draft.day &&
    haveSameTitle(draft.likeness, sent.likeness) &&
    sketchShare(draft.likeness.sketch, sent.likeness.sketch) >= REWRITTEN,
};

/** Whether sending this draft may tell its recipient what a sent one has told them. */
export function mayRepeat(draft: DatedLikeness, sent: DatedLikeness): boolean {
  return (
    haveSameRecipient(draft.likeness, sent.likeness) &&
    Object.values(REPEATS).some((rule) => rule(draft, sent))
  );
}
