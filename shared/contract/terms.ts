import type { Term } from './language';
import { MANIFEST } from './manifest';
import type { Contract, Markers } from './types';
import { fileSpellings, Lexicon, Meanings } from './lexicon';
import { SPELLINGS, TERM_TABLE } from './tables.data';
import { memoize, PLAN_TEXTS } from '../memo';

/** With room for the markup and emoji around it. */
const LONGEST_TERM = 60;

const openingOf = (text: string): string => (text.length > LONGEST_TERM ? text.slice(0, LONGEST_TERM) : text);

const endingOf = (text: string): string => (text.length > LONGEST_TERM ? text.slice(-LONGEST_TERM) : text);

function firstAmong<T extends Term>(found: Term[], wanted: readonly T[]): T | null {
  if (found.length > 0) for (const term of wanted) if (found.includes(term)) return term;
  return null;
}

/** Answers what a word means in any of the manifest's languages, or in the folder's contract. */
export class Terms {
  readonly markers: Markers;
  readonly lexicon: Lexicon;
  readonly meaningsOf = memoize((text): Meanings => new Meanings(this.lexicon, text), PLAN_TEXTS);

  constructor(contract?: Contract) {
    this.markers = { ...MANIFEST.markers, ...contract?.markers };
    const marks = Object.entries(this.markers).map(([term, word]) => ({ [term]: [word] }));
    this.lexicon = new Lexicon(contract?.markers ? [TERM_TABLE, fileSpellings(marks)] : [TERM_TABLE]);
  }

  /** As the manifest spells them. */
  spellings(term: Term): string[] {
    const words = SPELLINGS[term]?.split('\n') ?? [];
    return term in this.markers ? [...words, this.markers[term as keyof Markers]] : words;
  }

  /** The first of `terms` that the whole of `text` is a word for. */
  which<T extends Term>(text: string, terms: readonly T[]): T | null {
    return text.length > LONGEST_TERM ? null : firstAmong(this.meaningsOf(text).whole, terms);
  }

  is(text: string, ...terms: Term[]): boolean {
    return this.which(text, terms) !== null;
  }

  starts(text: string, ...terms: Term[]): boolean {
    return firstAmong(this.meaningsOf(openingOf(text)).first, terms) !== null;
  }

  /** As `starts`, or with no space after it where the language writes none. */
  opens(text: string, ...terms: Term[]): boolean {
    return firstAmong(this.meaningsOf(openingOf(text)).opening, terms) !== null;
  }

  ends(text: string, ...terms: Term[]): boolean {
    return firstAmong(this.meaningsOf(endingOf(text)).last, terms) !== null;
  }

  within(text: string, ...terms: Term[]): boolean {
    return firstAmong(this.meaningsOf(text).all, terms) !== null;
  }

  /** A regular expression's source that matches any spelling, the longest first. */
  pattern(...terms: Term[]): string {
    return [...new Set(terms.flatMap((term) => this.spellings(term)))]
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll("'", "['’]"))
      .join('|');
  }
}

const byMarkers = new Map<string, Terms>();

const BUILT_IN = new Terms();

export function termsOf(contract?: Contract): Terms {
  if (!contract?.markers) return BUILT_IN;
  const key = JSON.stringify(contract.markers);
  const terms = byMarkers.get(key) ?? new Terms(contract);
  byMarkers.set(key, terms);
  return terms;
}

/** Builds something costly, such as a pattern, once for each set of terms. */
export function perTerms<Value>(build: (terms: Terms) => Value): (terms: Terms) => Value {
  const built = new WeakMap<Terms, Value>();
  return (terms) => {
    let value = built.get(terms);
    if (value === undefined) built.set(terms, (value = build(terms)));
    return value;
  };
}

/** Remembers what a text reads as. A rewrite leaves most lines of a plan as they were. */
export function perText<Value>(
  read: (text: string, terms: Terms) => Value,
): (text: string, terms: Terms) => Value {
  const readerOf = perTerms((terms) => memoize((text) => read(text, terms), PLAN_TEXTS));
  return (text, terms) => readerOf(terms)(text);
}
