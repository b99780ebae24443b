import type { Explanation } from './types';

// An explanation in words, the same in the window and on the command line.

/** `Explanation.decidedBy`, when the user did. */
export const CORRECTED = 'was corrected by you';

/** `Explanation.decidedBy`, when a second reader did. */
export const readSoBy = (reader: string): string => `was decided by a second reader, ${reader}`;

const VERDICTS = { sure: 'A', maybe: 'Maybe a', plain: 'Not a' };

export function verdictOf({ type, tier }: Explanation): string {
  return `${VERDICTS[tier]} ${type}`;
}

export function reasonOf({ outcome, decidedBy, signs, sum, needs, maybeNeeds }: Explanation): string {
  if (outcome === 'inside') return 'It is part of another item.';
  if (decidedBy) return `It ${decidedBy}.`;
  const total = `Its signs add up to ${sum}, and it takes ${needs} to be sure, or ${maybeNeeds} for a maybe`;
  if (outcome === 'item' || outcome === 'near miss' || sum < maybeNeeds) return `${total}.`;
  const hasOwn = signs.some(({ own, weight }) => own && weight > 0);
  return `${total}, but ${hasOwn ? 'a surer item stands inside it' : 'none is in its own words or shape'}.`;
}

export function signed(weight: number): string {
  return weight < 0 ? `−${-weight}` : `+${weight}`;
}

/** The reason of a doubt that the user has settled, in the middle of a message. */
export const LEFT_OUT_BY_USER = 'was taken out by you';
