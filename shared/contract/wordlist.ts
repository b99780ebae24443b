import { foldedWords, hasCjk } from './fold';

/** A text as it is compared. */
export interface Tokens {
  words: string[];
  /** All its words run together, when it has Chinese, Japanese or Korean in it. */
  unspaced: string | null;
}

const RECENT = 6;
const recentTexts: string[] = [];
const recentTokens: Tokens[] = [];
let oldest = 0;

/** Many lists are asked about one text in a row, so the last few are kept. */
export function tokensOf(text: string): Tokens {
  const known = recentTokens[recentTexts.indexOf(text)];
  if (known) return known;
  const words = foldedWords(text);
  const tokens = { words, unspaced: hasCjk(text) ? words.join('') : null };
  recentTexts[oldest] = text;
  recentTokens[oldest] = tokens;
  oldest = (oldest + 1) % RECENT;
  return tokens;
}

const NO_PHRASES: string[][] = [];

/** Words and phrases to look for in a text. Case, accents and punctuation make no difference. */
export class Wordlist {
  /** The phrases that start with each word. */
  readonly #byFirstWord = new Map<string, string[][]>();
  /** Chinese, Japanese and Korean entries, which need no space around them. */
  readonly #unspaced: string[] = [];
  #longest = 0;

  constructor(spellings: string[]) {
    for (const words of spellings.map(foldedWords)) {
      const [first] = words;
      if (!first) continue;
      if (hasCjk(words.join(''))) this.#unspaced.push(words.join(''));
      this.#byFirstWord.set(first, [...(this.#byFirstWord.get(first) ?? []), words]);
      this.#longest = Math.max(this.#longest, words.length);
    }
  }

  /** How many words the longest entry that starts at `words[at]` has, or 0. */
  lengthAt(words: string[], at: number): number {
    let longest = 0;
    for (const entry of this.#byFirstWord.get(words[at] ?? '') ?? NO_PHRASES)
      if (entry.length > longest && entry.every((word, i) => word === words[at + i])) longest = entry.length;
    return longest;
  }

  is({ words, unspaced }: Tokens): boolean {
    if (unspaced) return this.#unspaced.includes(unspaced);
    return words.length > 0 && words.length <= this.#longest && this.lengthAt(words, 0) === words.length;
  }

  /** By whole words. */
  starts({ words, unspaced }: Tokens): boolean {
    if (this.lengthAt(words, 0) > 0) return true;
    return (
      unspaced !== null && [2, 3].some((count) => this.#unspaced.includes(words.slice(0, count).join('')))
    );
  }

  /** As `starts`, or with no space after it where the language writes none. */
  opens(tokens: Tokens): boolean {
    const { unspaced } = tokens;
    return (
      this.starts(tokens) || (unspaced !== null && this.#unspaced.some((entry) => unspaced.startsWith(entry)))
    );
  }

  ends({ words, unspaced }: Tokens): boolean {
    for (let count = Math.min(words.length, this.#longest); count > 0; count -= 1)
      if (this.lengthAt(words, words.length - count) === count) return true;
    return unspaced !== null && this.#unspaced.some((entry) => unspaced.endsWith(entry));
  }

  within({ words, unspaced }: Tokens): boolean {
    for (let at = 0; at < words.length; at += 1) if (this.lengthAt(words, at) > 0) return true;
    return unspaced !== null && this.#unspaced.some((entry) => unspaced.includes(entry));
  }
}
