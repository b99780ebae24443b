import { memoize } from '../memo';

const CJK = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/;

/** Anything but ASCII, dashes, quotes, arrows, symbols and emoji: what may be a letter or a digit of another kind. */
const UNUSUAL =
  // eslint-disable-next-line no-misleading-character-class
  /[^\t -~·\u200d-\u2027\u2190-\u23ff\u2500-\u2775\u2794-\u27bf\u2b00-\u2bff\ufe0f\ud83d\ud83e\udc00-\udfff\ud83c]|\ud83c[\udd00-\ude51]/;

const ALREADY_FOLDED = /^[a-z]+(?: [a-z]+)*$/;

export function hasCjk(text: string): boolean {
  return CJK.test(text);
}

/** Whether all its letters and digits are ASCII. Most lines are so, and need none of Unicode's tables. */
function isSimple(text: string): boolean {
  return !UNUSUAL.test(text);
}

const lowered = (text: string): string => text.toLowerCase().replace(/['’]/g, '');

const foldUnusual = memoize(
  (text) =>
    lowered(text)
      .replace(/[ℹ™Ⓜⓜ]/g, ' ') // Emoji that decompose to letters.
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .normalize('NFC')
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim(),
  20_000,
);

/** Lower-case words and numbers, with no accents, emoji or punctuation. */
export function foldedWords(text: string): string[] {
  if (ALREADY_FOLDED.test(text)) return text.split(' ');
  if (isSimple(text)) return lowered(text).match(/[a-z0-9]+/g) ?? [];
  const folded = foldUnusual(text);
  return folded ? folded.split(' ') : [];
}

/** Like `foldedWords`, joined with single spaces. */
export function fold(text: string): string {
  if (ALREADY_FOLDED.test(text)) return text;
  return isSimple(text)
    ? lowered(text)
        .replace(/[^a-z0-9]+/g, ' ')
        .trim()
    : foldUnusual(text);
}

/** Chinese, Japanese and Korean are compared without spaces, which their writers place freely. */
export function squeeze(folded: string): string {
  return folded.includes(' ') && hasCjk(folded) ? folded.replaceAll(' ', '') : folded;
}
