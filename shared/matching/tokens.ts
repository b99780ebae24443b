// Text is split here, and never by Intl.Segmenter, which splits differently in Node and in Chromium.

const BY_CHARACTER = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}`;
const KATAKANA = String.raw`\p{sc=Katakana}ー`;
const SPACED_WORD = String.raw`(?:(?![${BY_CHARACTER}${KATAKANA}])[\p{L}\p{N}\p{M}])+`;

/** A pattern's source for one token: a word, or one character of a script whose words no space divides. */
export const TOKEN = String.raw`[${BY_CHARACTER}]|[${KATAKANA}]+|${SPACED_WORD}`;

const TOKENS = new RegExp(TOKEN, 'gu');
const CHARACTER = new RegExp(`^[${BY_CHARACTER}]$`, 'u');
const NOT_ASCII = /[^\0-\x7f]/;

export const isCharacter = (token: string): boolean => token > '\x7f' && CHARACTER.test(token);

/** Without case or accents. Punctuation and line ends stay. */
export function simplify(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
}

/** In lower case. An apostrophe or a mark of emphasis splits no word. */
export function tokensOf(text: string): string[] {
  const bare = text.toLowerCase().replace(/[*_’']/g, '');
  return bare.match(NOT_ASCII.test(bare) ? TOKENS : /[a-z\d]+/g) ?? [];
}
