import { memoize } from '../memo';
import { fold, hasCjk, squeeze } from './fold';

/** A text's folded words. */
export const tokensOf = memoize((text) => fold(text).split(' '), 100_000);

/** Words and phrases to look for in a text. Case, accents and punctuation make no difference. */
export class Wordlist {
  readonly #whole = new Set<string>();
  /** The phrases that start with each word. */
  readonly #byFirstWord = new Map<string, string[][]>();
  /** Chinese, Japanese and Korean entries, which need no space around them. */
  readonly #unspaced: string[] = [];

  constructor(spellings: string[]) {
    for (const entry of spellings.map(fold).filter(Boolean)) {
      this.#whole.add(squeeze(entry));
      if (hasCjk(entry)) this.#unspaced.push(squeeze(entry));
      const words = entry.split(' ');
      const first = words[0] as string;
      this.#byFirstWord.set(first, [...(this.#byFirstWord.get(first) ?? []), words]);
    }
  }

  /** `folded` is already folded and squeezed. */
  has(folded: string): boolean {
    return this.#whole.has(folded);
  }

  /** How many words the longest entry that starts at `words[at]` has, or 0. */
  lengthAt(words: string[], at: number): number {
    let longest = 0;
    for (const entry of this.#byFirstWord.get(words[at] ?? '') ?? [])
      if (entry.length > longest && entry.every((word, i) => word === words[at + i])) longest = entry.length;
    return longest;
  }

  /** By whole words. */
  starts(text: string): boolean {
    const words = tokensOf(text);
    if (this.lengthAt(words, 0) > 0) return true;
    return hasCjk(words[0] ?? '') && [2, 3].some((count) => this.has(words.slice(0, count).join('')));
  }

  /** As `starts`, or with no space after it where the language writes none. */
  opens(text: string): boolean {
    return this.starts(text) || this.#someUnspaced(text, (squeezed, entry) => squeezed.startsWith(entry));
  }

  ends(text: string): boolean {
    const words = tokensOf(text);
    return (
      [1, 2, 3].some((count) => this.lengthAt(words, words.length - count) === count) ||
      this.#someUnspaced(text, (squeezed, entry) => squeezed.endsWith(entry))
    );
  }

  within(text: string): boolean {
    const words = tokensOf(text);
    return (
      words.some((_, at) => this.lengthAt(words, at) > 0) ||
      this.#someUnspaced(text, (squeezed, entry) => squeezed.includes(entry))
    );
  }

  #someUnspaced(text: string, test: (squeezed: string, entry: string) => boolean): boolean {
    if (this.#unspaced.length === 0 || !hasCjk(text)) return false;
    const squeezed = squeeze(fold(text));
    return this.#unspaced.some((entry) => test(squeezed, entry));
  }
}
