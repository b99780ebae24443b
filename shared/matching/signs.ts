import {
  differIn,
  eachHasOwn,
  hasOpposites,
  hasSwap,
  haveOtherReferences,
  isReversed,
  missingFrom,
  shareIn,
  weightIn,
} from './differences';
import { haveSameRecipient, haveSameTitle, type Likeness, REWRITTEN } from './likeness';
import { sketchShare } from './overlap';
import type { Gist } from './gist';
import { weightOf, type Word } from './words';

type Verdict = 'same' | 'maybe' | 'different';

/** Its name finishes the sentence "They …", and users read it. */
type Sign<Of> = [name: string, verdict: Verdict, holds: (a: Of, b: Of) => boolean];

/**
 * The first matching sign in `for` gives the verdict, and one in `against` can only lower it. Both lists are
 * strongest first.
 */
interface Signs<Of> {
  for: Sign<Of>[];
  against: Sign<Of>[];
}

const either =
  <Of>(holds: (a: Of, b: Of) => boolean) =>
  (a: Of, b: Of): boolean =>
    holds(a, b) || holds(b, a);

const isWithin = (words: Word[], other: Gist, least: number): boolean =>
  weightOf(words) >= least && missingFrom(other, words).length === 0;

const sharedWeight = (a: Gist, b: Gist): number => Math.max(weightIn(b, a.gist), weightIn(a, b.gist));

const sharesReference = (a: Gist, b: Gist): boolean =>
  a.gist.some(({ kind, stem }) => kind === 'reference' && b.stems.has(stem));

const PHRASE_SIGNS: Signs<Gist> = {
  for: [
    [
      'differ only in small words, an age, a deadline or a note of status',
      'same',
      (a, b) => isWithin(a.content, b, 0.5) && isWithin(b.content, a, 0.5),
    ],
    ['have the same title', 'same', (a, b) => isWithin(a.title, b, 2) && isWithin(b.title, a, 2)],
    [
      'say the same, one with more words',
      'same',
      either((a, b) => isWithin(a.gist, b, 2) && weightIn(a, b.gist) * 3 >= weightOf(b.gist)),
    ],
    ['have the same title, one with more words', 'same', either((a, b) => isWithin(a.title, b, 3))],
    ['name the same ticket or link', 'same', (a, b) => sharesReference(a, b) && shareIn(a, b, 'gist') >= 0.5],
    ['share most of their words', 'same', (a, b) => shareIn(a, b, 'gist') >= 0.7 && sharedWeight(a, b) >= 3],
    ['name the same ticket or link', 'maybe', either(sharesReference)],
    ['share many words', 'maybe', (a, b) => shareIn(a, b, 'gist') >= 0.55 && sharedWeight(a, b) >= 2],
  ],
  against: [
    ['name other tickets, links or addresses', 'different', haveOtherReferences],
    ['go in opposite directions', 'different', (a, b) => isReversed(a, b) || hasOpposites(a, b)],
    ['name other people or things', 'different', (a, b) => eachHasOwn(a, b, 'name')],
    ['differ by a "not"', 'maybe', (a, b) => differIn(a, b, 'negation')],
    ['have other numbers', 'maybe', (a, b) => eachHasOwn(a, b, 'number')],
    [
      'are about other days or times',
      'maybe',
      (a, b) => eachHasOwn(a, b, 'day') || eachHasOwn(a, b, 'clock'),
    ],
    ['ask for other actions', 'maybe', (a, b) => !!a.verb && !!b.verb && a.verb.stem !== b.verb.stem],
    ['have one word in the place of another', 'maybe', hasSwap],
  ],
};

export interface QuestionProfile {
  phrase: Gist;
  options: Gist[];
}

const onPhrase = ([name, verdict, holds]: Sign<Gist>): Sign<QuestionProfile> => [
  name,
  verdict,
  (a, b) => holds(a.phrase, b.phrase),
];

const sharedOptions = (a: QuestionProfile, b: QuestionProfile): number =>
  a.options.filter((option) =>
    b.options.some((other) => shareIn(option, other, 'title') > 0.5 || option.exact === other.exact),
  ).length;

const QUESTION_SIGNS: Signs<QuestionProfile> = {
  for: [
    ...PHRASE_SIGNS.for.filter(([, verdict]) => verdict === 'same').map(onPhrase),
    [
      'offer the same options, and share many words',
      'same',
      (a, b) =>
        sharedOptions(a, b) >= Math.max(2, a.options.length) && shareIn(a.phrase, b.phrase, 'gist') >= 0.5,
    ],
    ...PHRASE_SIGNS.for.filter(([, verdict]) => verdict === 'maybe').map(onPhrase),
  ],
  against: [
    ...PHRASE_SIGNS.against.map(onPhrase),
    ['ask for other kinds of answer', 'maybe', (a, b) => differIn(a.phrase, b.phrase, 'asking')],
    [
      'have no option in common',
      'maybe',
      (a, b) => a.options.length * b.options.length > 0 && sharedOptions(a, b) === 0,
    ],
  ],
};

export interface Letter {
  likeness: Likeness;
  recipient: Gist;
  title: Gist;
  body: Gist;
}

const bodyShare = (a: Letter, b: Letter): number => sketchShare(a.likeness.sketch, b.likeness.sketch);
const isAddressed = ({ recipient }: Letter): boolean => recipient.words.length > 0;
const eachHasMore = (a: Gist, b: Gist): boolean =>
  missingFrom(b, a.content).length > 0 && missingFrom(a, b.content).length > 0;

const LETTER_SIGNS: Signs<Letter> = {
  for: [
    ['have the same text', 'same', (a, b) => a.body.exact === b.body.exact],
    ['have mostly the same text', 'same', (a, b) => bodyShare(a, b) >= 0.6],
    [
      'have the same title, and much the same text',
      'same',
      (a, b) =>
        haveSameTitle(a.likeness, b.likeness) &&
        bodyShare(a, b) >= 0.4 &&
        shareIn(a.body, b.body, 'content') >= 0.6,
    ],
    ['have much the same text', 'maybe', (a, b) => bodyShare(a, b) >= 0.4],
    [
      'have the same title and recipient',
      'maybe',
      (a, b) => isAddressed(a) && haveSameTitle(a.likeness, b.likeness) && bodyShare(a, b) >= REWRITTEN,
    ],
  ],
  against: [
    [
      'go to other recipients',
      'different',
      (a, b) => isAddressed(a) && isAddressed(b) && !haveSameRecipient(a.likeness, b.likeness),
    ],
    [
      'name other people or things',
      'different',
      (a, b) => !isAddressed(a) && eachHasOwn(a.body, b.body, 'name'),
    ],
    ['are addressed differently', 'maybe', (a, b) => eachHasMore(a.recipient, b.recipient)],
    ['name other tickets, links or addresses', 'maybe', (a, b) => eachHasOwn(a.body, b.body, 'reference')],
    ['name other people or things', 'maybe', (a, b) => eachHasOwn(a.body, b.body, 'name')],
    ['have other numbers', 'maybe', (a, b) => eachHasOwn(a.body, b.body, 'number')],
    [
      'have other titles',
      'maybe',
      (a, b) =>
        hasSwap(a.title, b.title) && !(isAddressed(a) && isAddressed(b) && a.body.exact === b.body.exact),
    ],
  ],
};

const RANK: Record<Verdict, number> = { different: 0, maybe: 1, same: 2 };

export interface Weighed {
  verdict: Verdict;
  /** A sentence. */
  reason: string;
}

export const UNLIKE: Weighed = { verdict: 'different', reason: 'They have too little in common.' };

function weigh<Of>(signs: Signs<Of>, a: Of, b: Of): Weighed {
  const [name, verdict] = signs.for.find(([, , holds]) => holds(a, b)) ?? [];
  if (!verdict) return UNLIKE;
  const [objection, lowered] =
    signs.against.find(([, most, holds]) => RANK[most] < RANK[verdict] && holds(a, b)) ?? [];
  return lowered
    ? { verdict: lowered, reason: `They ${name}, but ${objection}.` }
    : { verdict, reason: `They ${name}.` };
}

export const weighPhrases = (a: Gist, b: Gist): Weighed => weigh(PHRASE_SIGNS, a, b);
export const weighQuestions = (a: QuestionProfile, b: QuestionProfile): Weighed =>
  weigh(QUESTION_SIGNS, a, b);
export const weighLetters = (a: Letter, b: Letter): Weighed => weigh(LETTER_SIGNS, a, b);
