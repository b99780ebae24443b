import { foldedWords, hasCjk } from './fold';
import type { Language, Term } from './language';

/** Its parts are words; or for Chinese, Japanese and Korean, which need no space around them, also characters. */
interface Spelling {
  term: Term;
  parts: string[];
}

/** Spellings by their first part, packed as text with commas between them, since text is quick to load. */
type Filed = Record<string, string>;

export interface TermTable {
  words: Filed;
  characters: Filed;
}

const NONE: never[] = [];

function file(filed: Filed, term: string, [first, ...rest]: string[]): void {
  if (first)
    filed[first] = `${Object.hasOwn(filed, first) ? `${filed[first]},` : ''}${[term, ...rest].join(' ')}`;
}

export function fileSpellings(vocabularies: Language['terms'][]): TermTable {
  const table: TermTable = { words: {}, characters: {} };
  for (const [term, spellings] of vocabularies.flatMap((terms) => Object.entries(terms)))
    for (const words of spellings.map(foldedWords)) {
      file(table.words, term, words);
      if (hasCjk(words.join(''))) file(table.characters, term, words.join('').split(''));
    }
  return table;
}

function standsAt({ parts }: Spelling, text: ArrayLike<string>, at: number): boolean {
  for (let i = 1; i < parts.length; i += 1) if (parts[i] !== text[at + i]) return false;
  return true;
}

/** Spellings by their first part. Each is unpacked when a text first holds that part. */
class Index {
  readonly #filed: Filed[];
  readonly #unpacked = new Map<string, Spelling[]>();

  constructor(filed: Filed[]) {
    this.#filed = filed;
  }

  /** Adds the terms that start at `text[at]`; with `toEnd`, only those that run to its end. */
  collect(found: Term[], text: ArrayLike<string>, at: number, toEnd: boolean): Term[] {
    for (const spelling of this.#startingWith(text[at] ?? ''))
      if ((!toEnd || at + spelling.parts.length === text.length) && standsAt(spelling, text, at))
        found.push(spelling.term);
    return found;
  }

  /** How many parts the longest spelling of `term` that starts at `text[at]` has, or 0. */
  lengthAt(term: Term, text: ArrayLike<string>, at: number): number {
    let longest = 0;
    for (const spelling of this.#startingWith(text[at] ?? ''))
      if (spelling.term === term && standsAt(spelling, text, at))
        longest = Math.max(longest, spelling.parts.length);
    return longest;
  }

  #startingWith(first: string): Spelling[] {
    const known = this.#unpacked.get(first);
    if (known) return known;
    return this.#has(first) ? this.#unpack(first) : NONE;
  }

  #has(first: string): boolean {
    for (const filed of this.#filed) if (typeof filed[first] === 'string') return true;
    return false;
  }

  #unpack(first: string): Spelling[] {
    const spellings = this.#filed
      .flatMap((filed) => (Object.hasOwn(filed, first) ? (filed[first] as string).split(',') : []))
      .map((packed): Spelling => {
        const [term, ...rest] = packed.split(' ');
        return { term: term as Term, parts: [first, ...rest] };
      });
    this.#unpacked.set(first, spellings);
    return spellings;
  }
}

/** Every spelling of every term. Case, accents and punctuation make no difference. */
export class Lexicon {
  readonly #tables: TermTable[];
  #words?: Index;
  #characters?: Index;

  constructor(tables: TermTable[]) {
    this.#tables = tables;
  }

  get words(): Index {
    return (this.#words ??= new Index(this.#tables.map(({ words }) => words)));
  }

  get characters(): Index {
    return (this.#characters ??= new Index(this.#tables.map(({ characters }) => characters)));
  }
}

/** The terms in one text. Many signs ask about the same words, so each answer is worked out once. */
export class Meanings {
  readonly words: string[];
  /** All its words run together, when it has Chinese, Japanese or Korean in it. */
  readonly unspaced: string | null;
  readonly #lexicon: Lexicon;
  #whole?: Term[];
  #first?: Term[];
  #last?: Term[];
  #all?: Term[];

  constructor(lexicon: Lexicon, text: string) {
    this.#lexicon = lexicon;
    this.words = foldedWords(text);
    this.unspaced = hasCjk(text) ? this.words.join('') : null;
  }

  get whole(): Term[] {
    return (this.#whole ??= this.unspaced
      ? this.#lexicon.characters.collect([], this.unspaced, 0, true)
      : this.#lexicon.words.collect([], this.words, 0, true));
  }

  /** The terms that the text starts with, by whole words. */
  get first(): Term[] {
    if (this.#first) return this.#first;
    const found = this.#lexicon.words.collect([], this.words, 0, false);
    for (const count of this.unspaced === null ? NONE : [2, 3])
      this.#lexicon.characters.collect(found, this.words.slice(0, count).join(''), 0, true);
    return (this.#first = found);
  }

  /** As `first`, or with no space after them where the language writes none. */
  get opening(): Term[] {
    const { first, unspaced } = this;
    return unspaced === null ? first : this.#lexicon.characters.collect([...first], unspaced, 0, false);
  }

  get last(): Term[] {
    return (this.#last ??= this.#anywhere(true));
  }

  get all(): Term[] {
    return (this.#all ??= this.#anywhere(false));
  }

  #anywhere(toEnd: boolean): Term[] {
    const { words, unspaced } = this;
    const found: Term[] = [];
    for (let at = 0; at < words.length; at += 1) this.#lexicon.words.collect(found, words, at, toEnd);
    for (let at = 0; unspaced !== null && at < unspaced.length; at += 1)
      this.#lexicon.characters.collect(found, unspaced, at, toEnd);
    return found;
  }
}
