import MiniSearch from 'minisearch';
import type { SearchResults } from '../../../shared/api/archive';
import type { IndexedPlan } from '../digest';
import { simplify, termsOf } from '../words';
import { hasLineWithAll, matchingLines } from './lines';

export interface SearchLimits {
  plans: number;
  lines: number;
}

interface Document {
  id: string;
  text: string;
  folded: string;
}

/** The plans that hold a word of the query. */
interface Lookup {
  /** By path, the spelling found there. */
  spellings: Map<string, string>;
  approximate: boolean;
}

const MOST_TERMS = 24;
const MISSPELLABLE = /^\p{L}{4,}$/u;

/** Expanding a prefix this short would visit much of the index, so such prefixes are indexed as terms. */
const SHORT_PREFIX = 2;

function indexTerms(text: string): string[] {
  const terms = new Set([...new Set(text.split(/\s+/))].flatMap(termsOf));
  for (const term of terms) terms.add(term.slice(0, Math.min(SHORT_PREFIX, term.length - 1) || 1));
  return [...terms];
}

/** MiniSearch finds the plans that hold every word; lines are looked for only in the plans that are shown. */
export class SearchIndex {
  private readonly documents = new Map<string, Document>();
  private readonly index = new MiniSearch<Document>({
    fields: ['text'],
    tokenize: indexTerms,
    processTerm: (term) => term,
    searchOptions: { tokenize: (term) => [term] },
  });
  /** Those of the last query: as one types, only the last word changes. */
  private lookups = new Map<string, Lookup>();

  has(path: string): boolean {
    return this.documents.has(path);
  }

  add(path: string, written: string): void {
    this.lookups.clear();
    const text = written.normalize('NFC');
    const document = { id: path, text, folded: simplify(text) };
    this.documents.set(path, document);
    this.index.add(document);
  }

  remove(path: string): void {
    const document = this.documents.get(path);
    if (document) this.index.remove(document);
    this.documents.delete(path);
    this.lookups.clear();
  }

  /** Plans with all the words on one line come first; beyond that, `plans` keep their order. */
  search(query: string, plans: IndexedPlan[], limits: SearchLimits): SearchResults {
    const typed = termsOf(query.normalize('NFC')).slice(0, MOST_TERMS);
    this.lookups = new Map(typed.map((term) => [term, this.lookups.get(term) ?? this.lookUp(term)]));
    const lookups = [...this.lookups.values()];
    const matches = plans.flatMap((plan) => {
      const document = this.documents.get(plan.path);
      if (!document || !lookups[0] || !lookups.every(({ spellings }) => spellings.has(plan.path))) return [];
      return { plan, document, terms: lookups.map(({ spellings }) => spellings.get(plan.path) ?? '') };
    });

    const best = new Set<(typeof matches)[number]>();
    for (const match of matches) {
      if (best.size < limits.plans && hasLineWithAll(match.document.folded, match.terms)) best.add(match);
    }
    for (const match of matches) if (best.size < limits.plans) best.add(match);
    return {
      total: matches.length,
      approximate: matches.length > 0 && lookups.some(({ approximate }) => approximate),
      hits: [...best].map(({ plan: { path, date, title, headings }, document, terms }) => {
        return { path, date, title, lines: matchingLines(document, terms, headings, limits.lines) };
      }),
    };
  }

  private lookUp(term: string): Lookup {
    const exact = this.index.search(term, { prefix: term.length > SHORT_PREFIX });
    if (exact.length > 0 || !MISSPELLABLE.test(term)) {
      return { spellings: new Map(exact.map(({ id }) => [id, term])), approximate: false };
    }
    const similar = this.index.search(term, { fuzzy: 0.25, maxFuzzy: 2 });
    return { spellings: new Map(similar.map(({ id, terms }) => [id, terms[0] ?? term])), approximate: true };
  }
}
