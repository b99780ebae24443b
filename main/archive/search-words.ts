import { simplify } from '../../shared/matching/tokens';

export interface SearchWord {
  /** Without case or accents. */
  term: string;
  start: number;
  end: number;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
const RUN = new RegExp(String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, 'gu');
const ASCII_RUN = /[a-z\d]+/gi;
const NOT_ASCII = /[^\0-\x7f]/;

/** In a script written without spaces, each pair of neighbouring characters counts as a word. */
function wordsOf(text: string): SearchWord[] {
  const words: SearchWord[] = [];
  for (const { 0: run, 1: unspaced, index } of text.matchAll(NOT_ASCII.test(text) ? RUN : ASCII_RUN)) {
    let start = index;
    const characters = unspaced ? [...run] : [run];
    characters.forEach((character, at) => {
      const written = character + (characters[at + 1] ?? '');
      words.push({ term: simplify(written), start, end: start + written.length });
      start += character.length;
    });
  }
  return words;
}

const HUMP = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;
const MOST_HUMPS = 8;

/** Like `wordsOf`, but also splits at capitals, so that `UserName` is found in `getUserName`. */
export function searchWordsOf(text: string): SearchWord[] {
  return wordsOf(text).flatMap((word) => {
    const written = text.slice(word.start, word.end);
    if (written.slice(1) === word.term.slice(1)) return word;
    const humps = [...written.matchAll(HUMP)].slice(0, MOST_HUMPS);
    return [
      word,
      ...humps.map(({ index }) => ({
        ...word,
        term: simplify(written.slice(index)),
        start: word.start + index,
      })),
    ];
  });
}

export function searchTermsOf(text: string): string[] {
  return wordsOf(text).map(({ term }) => term);
}
