import { memoize } from '../memo';

const ASCII = /^[ -~]*$/;
const CJK = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/;

export function hasCjk(text: string): boolean {
  return CJK.test(text);
}

function foldAfresh(text: string): string {
  const lower = text.toLowerCase().replace(/['’]/g, '');
  if (ASCII.test(lower)) return lower.replace(/[^a-z0-9]+/g, ' ').trim();
  return lower
    .replace(/[ℹ™Ⓜⓜ]/g, ' ') // Emoji that decompose to letters.
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Lower-case words and numbers with one space between them: no accents, emoji or punctuation. */
export const fold = memoize(foldAfresh, 100_000);

/** Chinese, Japanese and Korean are compared without spaces, which their writers place freely. */
export function squeeze(folded: string): string {
  return folded.includes(' ') && hasCjk(folded) ? folded.replaceAll(' ', '') : folded;
}
