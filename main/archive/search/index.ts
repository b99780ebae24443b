import SearchableMap from 'minisearch/SearchableMap';
import { simplify } from '../../../shared/matching/tokens';
import type { SearchResults } from '../../../shared/api/archive';
import { memoize } from '../../../shared/memo';
import type { IndexedPlan } from '../digest';
import { searchWordsOf, searchTermsOf } from '../search-words';
import { hasLineWithAll, matchingLines, type Searchable } from './lines';

export interface SearchLimits {
  plans: number;
  lines: number;
}

/** Where a word of the query occurs. */
interface Lookup {
  /** The spelling that was found in each text, indexed by the text's number. */
  spellings: (string | undefined)[];
  approximate: boolean;
}

interface Indexed extends Searchable {
  number: number;
  /** The lines of its open items, without case or accents. */
  open: string[];
}

interface Match {
  plan: IndexedPlan;
  text: Indexed;
}

const MOST_TERMS = 24;
const MISSPELLABLE = /^\p{L}{4,}$/u;
const mistakesAllowedIn = (term: string): number => (term.length < 6 ? 1 : 2);

/**
 * MiniSearch's tree of terms finds the plans that hold every word. Its scoring is left out: daily plans repeat
 * themselves, so the newest is the most useful, and counting terms would triple the wait for the first search.
 */
export class SearchIndex {
  private readonly texts = new Map<string, Indexed>();
  private added = 0;
  /** The numbers of the texts that hold each term. A text that was removed stays in these lists, and is never asked about. */
  private readonly holders = new SearchableMap<number[]>();
  private readonly holdersOf = memoize(
    (written) => searchWordsOf(written).map(({ term }) => this.holders.fetch(term, () => [])),
    1_000_000,
  );

  // The last query's work is kept: typing changes only the last word, and more letters never make a line
  // match.
  private lastQuery = '';
  private lookups = new Map<string, Lookup>();
  private readonly scattered = new Set<Searchable>();

  has(path: string): boolean {
    return this.texts.has(path);
  }

  add(path: string, written: string, openLines: number[] = []): void {
    const text = written.normalize('NFC').replace(/\r\n?/g, '\n');
    const number = this.added++;
    const simple = simplify(text);
    const lines = openLines.length > 0 ? simple.split('\n') : [];
    this.texts.set(path, { text, simple, open: openLines.map((line) => lines[line - 1] ?? ''), number });
    this.lookups.clear();
    for (const unspaced of text.split(/\s+/)) {
      for (const holders of this.holdersOf(unspaced)) if (holders.at(-1) !== number) holders.push(number);
    }
  }

  remove(path: string): void {
    this.texts.delete(path);
  }

  /**
   * Ranks first the plans with all the words in an open item, then those with all on one line. Ties keep
   * their order.
   */
  search(query: string, plans: IndexedPlan[], limits: SearchLimits): SearchResults {
    const typed = searchTermsOf(query.normalize('NFC')).slice(0, MOST_TERMS);
    this.lookups = new Map(typed.map((term) => [term, this.lookups.get(term) ?? this.lookUp(term)]));
    if (!query.startsWith(this.lastQuery)) this.scattered.clear();
    this.lastQuery = query;
    const lookups = [...this.lookups.values()];
    const matches: Match[] = [];
    for (const plan of typed.length > 0 ? plans : []) {
      const text = this.texts.get(plan.path);
      if (text && lookups.every(({ spellings }) => spellings[text.number])) matches.push({ plan, text });
    }
    const termsIn = ({ number }: Indexed): string[] =>
      lookups.map(({ spellings }) => spellings[number] ?? '');

    const best = new Set<Match>();
    for (const match of matches) {
      if (best.size === limits.plans) break;
      if (this.scattered.has(match.text)) continue;
      const terms = termsIn(match.text);
      if (match.text.open.some((line) => terms.every((term) => line.includes(term)))) best.add(match);
    }
    for (const match of matches) {
      if (best.size === limits.plans) break;
      if (!this.scattered.has(match.text) && hasLineWithAll(match.text, termsIn(match.text))) best.add(match);
      else this.scattered.add(match.text);
    }
    for (const match of matches) if (best.size < limits.plans) best.add(match);
    return {
      total: matches.length,
      approximate: matches.length > 0 && lookups.some(({ approximate }) => approximate),
      hits: [...best].map(({ plan, text }) => {
        const { path, date, title } = plan;
        return { path, date, title, ...matchingLines(text, termsIn(text), plan, limits.lines) };
      }),
    };
  }

  private lookUp(term: string): Lookup {
    const spellings = new Array<string | undefined>(this.added);
    for (const holders of this.holders.atPrefix(term).values()) {
      for (const number of holders) spellings[number] = term;
    }
    if (spellings.includes(term) || !MISSPELLABLE.test(term)) return { spellings, approximate: false };

    for (const [similar, [holders]] of this.holders.fuzzyGet(term, mistakesAllowedIn(term))) {
      for (const number of holders) spellings[number] = similar;
    }
    return { spellings, approximate: true };
  }
}
