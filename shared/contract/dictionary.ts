import { fold, hasCjk, squeeze } from './fold';
import type { Language, Synonyms } from './language';
import { KINDS, type Kind } from './types';

export interface Sense {
  kind: Kind;
  tier: keyof Synonyms;
}

/** A synonym found in a heading, with where it stands in the folded text. */
export interface Hit extends Sense {
  start: number;
  end: number;
}

/** Folded synonyms, each with the position of its sense. */
type Filed = Record<string, number>;

export interface HeadingTable {
  /** Those that match anywhere in a heading, and those that must be all of it. */
  inside: Filed;
  alone: Filed;
  /**
   * For `inside`: the word count of the longest phrase that starts with each word, and the phrases that need
   * no spaces.
   */
  longestFrom: Record<string, number>;
  unspaced: string[];
}

const TIERS = ['phrases', 'alone', 'unsure'] as const;
const SENSES = TIERS.flatMap((tier) => KINDS.map((kind): Sense => ({ kind, tier })));
const TOKEN = /[a-zß]+|[^ a-zß]+/g;

const numberAt = (table: Record<string, number>, key: string): number | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** A heading's words without its numbers, so that "Draft 2" is "draft". */
export function headingWordsOf(text: string): string {
  // Without its accent, the French for "done" is the German for "appointments".
  const folded = fold(text.replace(/terminé(?![es])/gi, 'terminée'));
  return /\d/.test(folded) ? fold(folded.replace(/\d+(?:st|nd|rd|th|am|pm)?/g, ' ')) : folded;
}

function file(table: HeadingTable, key: string, sense: Sense): void {
  const { inside, alone, longestFrom, unspaced } = table;
  const filed = sense.tier === 'alone' ? alone : inside;
  if (!key || Object.hasOwn(inside, key) || Object.hasOwn(filed, key)) return;
  filed[key] = SENSES.indexOf(sense);
  if (filed === alone) return;
  const [first = '', ...more] = key.match(TOKEN) ?? [];
  if (hasCjk(key)) unspaced.push(key);
  else if (more.length >= (numberAt(longestFrom, first) ?? 1)) longestFrom[first] = more.length + 1;
}

/**
 * Builds the heading table. When words have two meanings, the earlier tier wins, and then the earlier
 * vocabulary.
 */
export function fileHeadings(vocabularies: Language['headings'][]): HeadingTable {
  const table: HeadingTable = { inside: {}, alone: {}, longestFrom: {}, unspaced: [] };
  for (const tier of TIERS)
    for (const vocabulary of vocabularies)
      for (const sense of SENSES.filter((one) => one.tier === tier))
        for (const synonym of vocabulary[sense.kind]?.[tier] ?? [])
          file(table, squeeze(headingWordsOf(synonym)), sense);
  return table;
}

export class Dictionary {
  readonly #table: HeadingTable;

  constructor(table: HeadingTable) {
    this.#table = table;
  }

  exactly(words: string): Sense | undefined {
    const key = squeeze(words);
    return SENSES[numberAt(this.#table.alone, key) ?? numberAt(this.#table.inside, key) ?? SENSES.length];
  }

  /** Every phrase in `words` that is not part of a longer one, from left to right. */
  search(words: string): Hit[] {
    const hits: Hit[] = [];
    const look = (key: string, start: number): void => {
      const sense = SENSES[numberAt(this.#table.inside, key) ?? SENSES.length];
      if (sense) hits.push({ kind: sense.kind, tier: sense.tier, start, end: start + key.length });
    };
    const tokens = [...words.matchAll(TOKEN)];
    for (const [i, { 0: token, index }] of tokens.entries())
      for (const last of hasCjk(token)
        ? []
        : tokens.slice(i, i + (numberAt(this.#table.longestFrom, token) ?? 1)))
        look(words.slice(index, last.index + last[0].length), index);
    // German joins its nouns, and the last one says what the whole is: "Tageszusammenfassung".
    for (const { 0: word, index } of words.matchAll(/[a-zß]{12,40}/g))
      for (let at = 5; at <= word.length - 7; at += 1) look(word.slice(at), index + at);
    const squeezed = squeeze(words);
    for (const key of hasCjk(words) ? this.#table.unspaced : [])
      if (squeezed.includes(key)) look(key, squeezed.indexOf(key));
    const covers = (a: Hit, b: Hit): boolean =>
      a.start <= b.start && a.end >= b.end && a.end - a.start > b.end - b.start;
    return hits.filter((hit) => !hits.some((other) => covers(other, hit))).sort((a, b) => a.start - b.start);
  }
}
