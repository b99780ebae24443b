import type { DraftFacts } from '../plan/types';

/** Enough of a draft to know it again when it is reworded, and small enough to keep for every plan. */
export interface Likeness {
  /** Each way in which the recipient is named. */
  to: string[];
  /** Empty when it has neither a heading nor a subject. */
  title: string;
  sketch: Sketch;
}

/** The smallest hashes of a text's words, in order: a fair sample of them, of a fixed size. */
type Sketch = string;

const SKETCH_SIZE = 48;
const HASH_LENGTH = 4;
const LONGEST_READ = 4000;
/** The share of words that two texts must have in common to be one message, reworded. */
const REWORDED = 0.5;
const ADDRESS = /[^\s<>(),;]*[@#][^\s<>(),;]+/g;
const AFTER_NAME = /[<(,;·|—–]| - /;

let segmenter: Intl.Segmenter | undefined;

function wordsIn(text: string): string[] {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  const segments = segmenter.segment(
    text
      .slice(0, LONGEST_READ)
      .toLowerCase()
      .replace(/[*_’']/g, ''),
  );
  return [...segments].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
}

function hashOf(word: string): string {
  const sum = [...word].reduce((state, char) => Math.imul(state ^ char.charCodeAt(0), 0x9e3779b1) >>> 1, 1);
  return sum.toString(36).padStart(HASH_LENGTH, '0').slice(-HASH_LENGTH);
}

const smallest = (hashes: string[]): string[] => [...new Set(hashes)].sort().slice(0, SKETCH_SIZE);
const hashesIn = (sketch: Sketch): string[] => sketch.match(new RegExp(`.{${HASH_LENGTH}}`, 'g')) ?? [];

export const sketchOf = (text: string): Sketch => smallest(wordsIn(text).map(hashOf)).join('');

/** The share of all their words that both texts have, from 0 to 1. For long texts it is an estimate. */
export function overlap(a: Sketch, b: Sketch): number {
  const [first, second] = [hashesIn(a), hashesIn(b)];
  const sample = smallest([...first, ...second]);
  return sample.filter((hash) => first.includes(hash) && second.includes(hash)).length / (sample.length || 1);
}

export const isReworded = (a: Sketch, b: Sketch): boolean => overlap(a, b) >= REWORDED;

export function likenessOf({ to, heading, subject, body }: DraftFacts): Likeness {
  const names = to === null ? [''] : [to.split(AFTER_NAME, 1)[0] || to, ...(to.match(ADDRESS) ?? [])];
  return {
    to: [...new Set(names.map((name) => wordsIn(name).join(' ')))],
    title: wordsIn(subject ?? heading).join(' '),
    sketch: sketchOf(body),
  };
}

export const haveSameRecipient = (a: Likeness, b: Likeness): boolean =>
  a.to.some((name) => b.to.includes(name));
export const haveSameTitle = (a: Likeness, b: Likeness): boolean => a.title !== '' && a.title === b.title;
