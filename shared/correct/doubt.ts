import type { Correction } from '../contract/types';
import { plainOf } from '../plan/blocks/inline/plain';
import { wordCount } from '../plan/blocks/inline/text-tests';
import { passageKey } from '../plan/candidates/drafts/doubts';
import { refusal, type Asked } from './asked';
import type { Corrected } from './types';

const FEW_WORDS = 8;

const isAboutPassage = (one: Correction, key: string): boolean =>
  (one.as === 'inside' || one.as === 'outside') && one.words === key;

/** The doubt on the line, as the reader has it without the user's rulings. */
function doubtAt(asked: Asked): string | undefined {
  const { line } = asked.request;
  const rulings = asked.options.contract?.corrections?.filter(
    ({ as }) => as === 'inside' || as === 'outside',
  );
  return [asked, asked.with({ drop: rulings })]
    .flatMap(({ reading: { plan } }) => [...plan.drafts, ...plan.maybe.filter((one) => one.type === 'draft')])
    .flatMap(({ doubts }) => doubts)
    .find(({ first, last }) => first <= line && line <= last)?.text;
}

/** The user's earlier rulings on the doubtful lines here. */
export function earlierRulings(asked: Asked): Correction[] {
  const all = asked.options.contract?.corrections ?? [];
  const text = all.some(({ as }) => as === 'inside' || as === 'outside') ? doubtAt(asked) : undefined;
  return text === undefined ? [] : all.filter((one) => isAboutPassage(one, passageKey(text)));
}

/** Moves the doubtful lines that hold the line into their message, or out of it. */
export function rulingFor(asked: Asked, as: 'inside' | 'outside'): Corrected {
  const text = doubtAt(asked);
  if (text === undefined)
    throw refusal(
      `Line ${asked.request.line} is not a doubtful line of a draft. Give the draft its first and last line instead.`,
    );
  return {
    add: [{ as, words: passageKey(text) }],
    // "Thanks all!" may well belong to the next message that has it.
    isCommon: wordCount(text) <= FEW_WORDS,
    drop: earlierRulings(asked),
    about: plainOf(text.replace(/^[\s>]+/gm, '')),
  };
}
