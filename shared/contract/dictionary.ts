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

const TOKEN = /[a-zß]+|[^ a-zß]+/g;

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
  /** How many words the longest phrase that starts with a word has. */
  readonly #longestFrom = new Map<string, number>();
  /** Chinese, Japanese and Korean, until a heading needs them. Every command would wait for them otherwise. */
  readonly #unfiled: [string, Entry][] = [];

  constructor(vocabularies: Language['headings'][]) {
    for (const tier of ['phrases', 'alone', 'unsure'] as const)
      for (const vocabulary of vocabularies)
        for (const kind of KINDS)
          for (const synonym of vocabulary[kind]?.[tier] ?? [])
            if (hasCjk(synonym)) this.#unfiled.push([synonym, { kind, tier }]);
            else this.#add(wordsOf(synonym), { kind, tier });
  }

  exactly(words: string): Entry | undefined {
    this.#fileFor(words);
    return this.#whole.get(squeeze(words));
  }

  /** Every phrase in `words` that is not part of a longer one, from left to right. */
  search(words: string): Hit[] {
    this.#fileFor(words);
    const hits = [...this.#spacedHits(words), ...this.#compoundHits(words), ...this.#unspacedHits(words)];
    const covers = (a: Hit, b: Hit): boolean =>
      a.start <= b.start && a.end >= b.end && a.end - a.start > b.end - b.start;
    return hits.filter((hit) => !hits.some((other) => covers(other, hit))).sort((a, b) => a.start - b.start);
  }

  #fileFor(words: string): void {
    if (this.#unfiled.length === 0 || !hasCjk(words)) return;
    for (const [synonym, entry] of this.#unfiled.splice(0)) this.#add(squeeze(wordsOf(synonym)), entry);
  }

  #add(key: string, entry: Entry): void {
    if (!key) return;
    if (!this.#whole.has(key)) this.#whole.set(key, entry);
    if (entry.tier === 'alone' || this.#inside.has(key)) return;
    this.#inside.set(key, entry);
    if (hasCjk(key)) return void this.#unspaced.push([key, entry]);
    const [first = '', ...more] = key.match(TOKEN) ?? [];
    this.#longestFrom.set(first, Math.max(more.length + 1, this.#longestFrom.get(first) ?? 0));
  }

  #spacedHits(words: string): Hit[] {
    const hits: Hit[] = [];
    const tokens = [...words.matchAll(TOKEN)];
    for (const [i, { 0: token, index: start }] of tokens.entries())
      for (const last of tokens.slice(i, i + (this.#longestFrom.get(token) ?? 0))) {
        const end = last.index + last[0].length;
        const entry = this.#inside.get(words.slice(start, end));
        if (entry) hits.push({ kind: entry.kind, tier: entry.tier, start, end });
      }
    return hits;
  }

  /** German joins its nouns, and the last one says what the whole is: "Tageszusammenfassung". */
  #compoundHits(words: string): Hit[] {
    const hits: Hit[] = [];
    for (const { 0: word, index } of words.matchAll(/[a-zß]{12,40}/g))
      for (let at = 5; at <= word.length - 7; at += 1) {
        const entry = this.#inside.get(word.slice(at));
        if (entry) hits.push({ ...entry, start: index + at, end: index + word.length });
      }
    return hits;
  }

  #unspacedHits(words: string): Hit[] {
    const squeezed = squeeze(words);
    return (hasCjk(words) ? this.#unspaced : [])
      .filter(([key]) => squeezed.includes(key))
      .map(([key, entry]) => ({ ...entry, start: squeezed.indexOf(key), end: squeezed.indexOf(key) + key.length }));
  }
}
