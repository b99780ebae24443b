import type { Term } from './language';
import { LANGUAGES, MANIFEST } from './manifest';
import type { Contract, Markers } from './types';
import { tokensOf, Wordlist } from './wordlist';

/** With room for the markup and emoji around it. */
const LONGEST_TERM = 60;

const openingOf = (text: string): string => (text.length > LONGEST_TERM ? text.slice(0, LONGEST_TERM) : text);

/** Answers what a word means in any of the manifest's languages, or in the folder's contract. */
export class Terms {
  readonly markers: Markers;
  readonly #lists = new Map<Term, Wordlist>();

  constructor(contract?: Contract) {
    this.markers = { ...MANIFEST.markers, ...contract?.markers };
  }

  /** As the manifest spells them. */
  spellings(term: Term): string[] {
    const words = Object.values(LANGUAGES).flatMap((language) => language.terms[term] ?? []);
    return term in this.markers ? [...words, this.markers[term as keyof Markers]] : words;
  }

  list(term: Term): Wordlist {
    let list = this.#lists.get(term);
    if (!list) this.#lists.set(term, (list = new Wordlist(this.spellings(term))));
    return list;
  }

  /** The first of `terms` that the whole of `text` is a word for. */
  which<T extends Term>(text: string, terms: readonly T[]): T | null {
    return text.length > LONGEST_TERM ? null : this.#first('is', text, terms);
  }

  is(text: string, ...terms: Term[]): boolean {
    return this.which(text, terms) !== null;
  }

  starts(text: string, ...terms: Term[]): boolean {
    return this.#first('starts', openingOf(text), terms) !== null;
  }

  /** As `starts`, or with no space after it where the language writes none. */
  opens(text: string, ...terms: Term[]): boolean {
    return this.#first('opens', openingOf(text), terms) !== null;
  }

  ends(text: string, ...terms: Term[]): boolean {
    return this.#first('ends', text.length > LONGEST_TERM ? text.slice(-LONGEST_TERM) : text, terms) !== null;
  }

  within(text: string, ...terms: Term[]): boolean {
    return this.#first('within', text, terms) !== null;
  }

  /** A regular expression's source that matches any spelling, the longest first. */
  pattern(...terms: Term[]): string {
    return [...new Set(terms.flatMap((term) => this.spellings(term)))]
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll("'", "['’]"))
      .join('|');
  }

  #first<T extends Term>(
    how: 'is' | 'starts' | 'opens' | 'ends' | 'within',
    text: string,
    terms: readonly T[],
  ): T | null {
    const tokens = tokensOf(text);
    for (const term of terms) if (this.list(term)[how](tokens)) return term;
    return null;
  }
}

const byMarkers = new Map<string, Terms>();

export function termsOf(contract?: Contract): Terms {
  const key = contract?.markers ? JSON.stringify(contract.markers) : '';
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
