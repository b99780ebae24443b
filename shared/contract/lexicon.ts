import { foldedWords, hasCjk } from './fold';
import type { Term } from './language';

interface Spelling {
  term: Term;
  words: string[];
}

/** Chinese, Japanese and Korean, which need no space around them. */
interface UnspacedSpelling {
  term: Term;
  text: string;
}

const NONE: never[] = [];

function file<Value>(index: Map<string, Value[]>, key: string, value: Value): void {
  if (!index.get(key)?.push(value)) index.set(key, [value]);
}

function standsAt({ words: spelled }: Spelling, words: string[], at: number): boolean {
  for (let i = 1; i < spelled.length; i += 1) if (spelled[i] !== words[at + i]) return false;
  return true;
}

/** Every spelling of every term, by how it starts. Case, accents and punctuation make no difference. */
export class Lexicon {
  readonly #byFirstWord = new Map<string, Spelling[]>();
  readonly #byFirstCharacter = new Map<string, UnspacedSpelling[]>();
  /** Few plans need these, and every command would wait for them to be filed. */
  #unfiled: [Term, string][] = [];

  add(term: Term, spellings: readonly string[]): void {
    for (const spelling of spellings) {
      if (hasCjk(spelling)) this.#unfiled.push([term, spelling]);
      else this.#addWords(term, foldedWords(spelling));
    }
  }

  meaningsOf(text: string): Meanings {
    const words = foldedWords(text);
    if (!hasCjk(text)) return new Meanings(this, words, null);
    for (const [term, spelling] of this.#unfiled.splice(0)) {
      const spelled = foldedWords(spelling);
      this.#addWords(term, spelled);
      file(this.#byFirstCharacter, spelled[0]?.charAt(0) ?? '', { term, text: spelled.join('') });
    }
    return new Meanings(this, words, words.join(''));
  }

  /** How many words the longest spelling of `term` that starts at `words[at]` has, or 0. */
  lengthAt(term: Term, words: string[], at: number): number {
    let longest = 0;
    for (const spelling of this.#byFirstWord.get(words[at] ?? '') ?? NONE)
      if (spelling.term === term && standsAt(spelling, words, at))
        longest = Math.max(longest, spelling.words.length);
    return longest;
  }

  /** Adds the terms that start at `words[at]`; with `toEnd`, only those that run to the last word. */
  collect(found: Term[], words: string[], at: number, toEnd: boolean): Term[] {
    for (const spelling of this.#byFirstWord.get(words[at] ?? '') ?? NONE)
      if ((!toEnd || at + spelling.words.length === words.length) && standsAt(spelling, words, at))
        found.push(spelling.term);
    return found;
  }

  /** The same for a text that has no spaces. */
  collectUnspaced(found: Term[], unspaced: string, at: number, toEnd: boolean): Term[] {
    for (const { term, text } of this.#byFirstCharacter.get(unspaced.charAt(at)) ?? NONE)
      if ((!toEnd || at + text.length === unspaced.length) && unspaced.startsWith(text, at)) found.push(term);
    return found;
  }

  #addWords(term: Term, words: string[]): void {
    if (words[0]) file(this.#byFirstWord, words[0], { term, words });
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

  constructor(lexicon: Lexicon, words: string[], unspaced: string | null) {
    this.#lexicon = lexicon;
    this.words = words;
    this.unspaced = unspaced;
  }

  get whole(): Term[] {
    return (this.#whole ??= this.unspaced
      ? this.#lexicon.collectUnspaced([], this.unspaced, 0, true)
      : this.#lexicon.collect([], this.words, 0, true));
  }

  /** Those that it starts with, by whole words. */
  get first(): Term[] {
    if (this.#first) return this.#first;
    const found = this.#lexicon.collect([], this.words, 0, false);
    for (const count of this.unspaced === null ? NONE : [2, 3])
      this.#lexicon.collectUnspaced(found, this.words.slice(0, count).join(''), 0, true);
    return (this.#first = found);
  }

  /** As `first`, or with no space after them where the language writes none. */
  get opening(): Term[] {
    const { first, unspaced } = this;
    return unspaced === null ? first : this.#lexicon.collectUnspaced([...first], unspaced, 0, false);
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
    for (let at = 0; at < words.length; at += 1) this.#lexicon.collect(found, words, at, toEnd);
    for (let at = 0; unspaced !== null && at < unspaced.length; at += 1)
      this.#lexicon.collectUnspaced(found, unspaced, at, toEnd);
    return found;
  }
}
