import type { Explanation } from './types';

// An explanation in words, the same in the window and on the command line.

/** `Explanation.decidedBy`, when the user did. */
export const CORRECTED = 'was corrected by you';

export function verdictOf({ type, outcome }: Explanation): string {
  if (outcome === 'item') return `A ${type}`;
  return outcome === 'near miss' ? `Nearly a ${type}` : `Not a ${type}`;
}

export function reasonOf({ outcome, decidedBy, signs, sum, needs }: Explanation): string {
  if (outcome === 'inside') return 'It is part of another item.';
  if (decidedBy) return `It ${decidedBy}.`;
  const total = `Its signs add up to ${sum}, and it takes ${needs}`;
  if (outcome === 'item' || sum < needs) return `${total}.`;
  const hasOwn = signs.some(({ own, weight }) => own && weight > 0);
  return `${total}, but ${hasOwn ? 'a surer item stands inside it' : 'none is in its own words or shape'}.`;
}

export function signed(weight: number): string {
  return weight < 0 ? `−${-weight}` : `+${weight}`;
}
