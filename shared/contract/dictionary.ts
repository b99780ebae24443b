import { fold, hasCjk, squeeze } from './fold';
import type { Language, Synonyms } from './language';
import { KINDS, type Kind } from './types';

export interface Entry {
  kind: Kind;
  tier: keyof Synonyms;
}

/** An entry found in a heading, with where it stands in the folded text. */
export interface Hit extends Entry {
  start: number;
  end: number;
}

const LONGEST_PHRASE = 6;

/** A heading's words without its numbers, so that "Draft 2" is "draft". */
export function wordsOf(text: string): string {
  // Without its accent, the French for "done" is the German for "appointments".
  const folded = fold(text.replace(/terminé(?![es])/gi, 'terminée'));
  return /\d/.test(folded) ? fold(folded.replace(/\d+(?:st|nd|rd|th|am|pm)?/g, ' ')) : folded;
}

export class Dictionary {
  readonly #whole = new Map<string, Entry>();
  readonly #inside = new Map<string, Entry>();
  readonly #unspaced: [string, Entry][] = [];

  constructor(vocabularies: Language['headings'][]) {
    for (const tier of ['phrases', 'alone', 'unsure'] as const)
      for (const vocabulary of vocabularies)
        for (const kind of KINDS)
          for (const synonym of vocabulary[kind]?.[tier] ?? [])
            this.#add(squeeze(wordsOf(synonym)), { kind, tier });
  }

  exactly(words: string): Entry | undefined {
    return this.#whole.get(squeeze(words));
  }

  /** Every phrase in `words` that is not part of a longer one, from left to right. */
  search(words: string): Hit[] {
    const hits = [...this.#spacedHits(words), ...this.#compoundHits(words), ...this.#unspacedHits(words)];
    const covers = (a: Hit, b: Hit): boolean =>
      a.start <= b.start && a.end >= b.end && a.end - a.start > b.end - b.start;
    return hits.filter((hit) => !hits.some((other) => covers(other, hit))).sort((a, b) => a.start - b.start);
  }

  #add(key: string, entry: Entry): void {
    if (!key) return;
    if (!this.#whole.has(key)) this.#whole.set(key, entry);
    if (entry.tier === 'alone' || this.#inside.has(key)) return;
    this.#inside.set(key, entry);
    if (hasCjk(key)) this.#unspaced.push([key, entry]);
  }

  *#spacedHits(words: string): Generator<Hit> {
    const tokens = [...words.matchAll(/[a-zß]+|[^ a-zß]+/g)];
    for (const [i, { index: start }] of tokens.entries())
      for (const last of tokens.slice(i, i + LONGEST_PHRASE)) {
        const end = last.index + last[0].length;
        const entry = this.#inside.get(words.slice(start, end));
        if (entry && !hasCjk(words.slice(start, end))) yield { ...entry, start, end };
      }
  }

  /** German joins its nouns, and the last one says what the whole is: "Tageszusammenfassung". */
  *#compoundHits(words: string): Generator<Hit> {
    for (const { 0: word, index } of words.matchAll(/[a-zß]{12,40}/g))
      for (let at = 5; at <= word.length - 7; at += 1) {
        const entry = this.#inside.get(word.slice(at));
        if (entry) yield { ...entry, start: index + at, end: index + word.length };
      }
  }

  *#unspacedHits(words: string): Generator<Hit> {
    if (!hasCjk(words)) return;
    const squeezed = squeeze(words);
    for (const [key, entry] of this.#unspaced) {
      const start = squeezed.indexOf(key);
      if (start >= 0) yield { ...entry, start, end: start + key.length };
    }
  }
}
