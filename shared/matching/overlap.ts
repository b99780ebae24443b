import { isCharacter, tokensOf } from './tokens';

// How much two texts have in common, from 0 to 1. These need no vocabulary, so the window can load them alone.

/** The smallest hashes of a text's words, in order: a fair sample of them, of a fixed size. Stores hold these. */
export type Sketch = string;

const SKETCH_SIZE = 48;
const HASH_LENGTH = 4;
const HASH = new RegExp(`.{${HASH_LENGTH}}`, 'g');
const LONGEST_READ = 4000;

export function shareOf(a: Set<string>, b: Set<string>): number {
  let common = 0;
  for (const member of a) if (b.has(member)) common += 1;
  return (2 * common) / (a.size + b.size || 1);
}

export const wordShare = (a: string, b: string): number =>
  shareOf(new Set(tokensOf(a)), new Set(tokensOf(b)));

function pairsIn(text: string): Set<string> {
  return new Set(tokensOf(text).map((token, at, tokens) => `${token} ${tokens[at + 1] ?? ''}`));
}

/** By pairs of neighbouring words, for long texts: single words are shared by any two mails. */
export const pairShare = (a: string, b: string): number => shareOf(pairsIn(a), pairsIn(b));

function hashOf(word: string): string {
  const sum = [...word].reduce((state, char) => Math.imul(state ^ char.charCodeAt(0), 0x9e3779b1) >>> 1, 1);
  return sum.toString(36).padStart(HASH_LENGTH, '0').slice(-HASH_LENGTH);
}

const smallest = (hashes: string[]): string[] => [...new Set(hashes)].sort().slice(0, SKETCH_SIZE);

export function sketchOf(text: string): Sketch {
  // One character says too little, so it is taken with the next.
  const words = tokensOf(text.slice(0, LONGEST_READ)).map((token, at, tokens) =>
    isCharacter(token) ? token + (tokens[at + 1] ?? '') : token,
  );
  return smallest(words.map(hashOf)).join('');
}

/** The share of all their words that both texts have. For long texts it is an estimate. */
export function sketchShare(a: Sketch, b: Sketch): number {
  const [first, second] = [new Set(a.match(HASH)), new Set(b.match(HASH))];
  const sample = smallest([...first, ...second]);
  return sample.filter((hash) => first.has(hash) && second.has(hash)).length / (sample.length || 1);
}
