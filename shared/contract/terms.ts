import { fold, hasCjk, squeeze } from './fold';
import type { Term } from './language';
import { LANGUAGES, MANIFEST } from './manifest';
import type { Contract, Markers } from './types';

/** Answers what a word means in any of the manifest's languages, or in the folder's contract. */
export class Terms {
  readonly markers: Markers;
  readonly #folded = new Map<Term, Set<string>>();

  constructor(contract?: Contract) {
    this.markers = { ...MANIFEST.markers, ...contract?.markers };
  }

  /** As the manifest spells them. */
  spellings(term: Term): string[] {
    const words = Object.values(LANGUAGES).flatMap((language) => language.terms[term] ?? []);
    return term in this.markers ? [...words, this.markers[term as keyof Markers]] : words;
  }

  /** The first of `terms` that the whole of `text` is a word for. */
  which<T extends Term>(text: string, terms: readonly T[]): T | null {
    const key = squeeze(fold(text));
    return terms.find((term) => this.#words(term).has(key)) ?? null;
  }

  is(text: string, ...terms: Term[]): boolean {
    return this.which(text, terms) !== null;
  }

  starts(text: string, term: Term): boolean {
    const words = fold(text.slice(0, 80)).split(' ', 4);
    return words.some((_, i) => this.#words(term).has(squeeze(words.slice(0, i + 1).join(' '))));
  }

  within(text: string, term: Term): boolean {
    const folded = ` ${fold(text)} `;
    return [...this.#words(term)].some((word) => folded.includes(hasCjk(word) ? word : ` ${word} `));
  }

  /** A regular expression's source that matches any spelling, the longest first. */
  pattern(...terms: Term[]): string {
    return [...new Set(terms.flatMap((term) => this.spellings(term)))]
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll("'", "['’]"))
      .join('|');
  }

  #words(term: Term): Set<string> {
    let words = this.#folded.get(term);
    if (!words) {
      words = new Set(this.spellings(term).map((word) => squeeze(fold(word))));
      words.delete('');
      this.#folded.set(term, words);
    }
    return words;
  }
}

const byMarkers = new Map<string, Terms>();

export function termsOf(contract?: Contract): Terms {
  const key = JSON.stringify(contract?.markers ?? {});
  const terms = byMarkers.get(key) ?? new Terms(contract);
  byMarkers.set(key, terms);
  return terms;
}

/** Builds something costly, such as a pattern, once for each set of terms. */
export function perTerms<Value>(build: (terms: Terms) => Value): (terms: Terms) => Value {
  const built = new WeakMap<Terms, Value>();
  return (terms) => {
    if (!built.has(terms)) built.set(terms, build(terms));
    return built.get(terms) as Value;
  };
}
