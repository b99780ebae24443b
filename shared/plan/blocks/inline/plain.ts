import { memoize, PLAN_TEXTS } from '../../../memo';
import { fold } from '../../../contract/fold';

const SYNTAX = /[*_~`[<\\&]/;
/** A placeholder for text that later rules must not touch. */
const KEPT = '\ue002';
const VERBATIM = /\\([!-/:-@[-`{-~])|(?<!`)(`+)(?!`)(.*?[^`])\2(?!`)|\ue002/g;
const TAGS = 'b|i|s|u|strike|strong|em|del|mark|kbd|sub|sup|code|details|summary';
const TARGET = String.raw`\(<?((?:[^()\s>]|\([^()\s]*\))*)>?(?: "([^"]*)")?\)`;
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  mdash: '—',
  ndash: '–',
  rarr: '→',
  hellip: '…',
};

/** Each rule runs only if the text contains its `sign`, which is much quicker to test than the pattern. */
type Rule = [sign: string, pattern: RegExp, replace: (whole: string, ...groups: string[]) => string];

const second = (_whole: string, _mark: string, inner: string): string => inner;

const RULES: Rule[] = [
  ['<', /<br\s*\/?>/gi, () => '\n'],
  ['<', new RegExp(String.raw`<(${TAGS})>(.*?)</\1>`, 'gi'), second],
  [
    '<',
    /<([a-z][\w+.-]+:[^\s<>|]+|[^\s<>@]+@[^\s<>]+)(?:\|([^\s<>]+))?>/gi,
    (_, url, label) => label ?? url ?? '',
  ],
  [
    '<',
    /<([@#!])([\w^]+)(?:\|([^<>]+))?>/g,
    (_, sigil, id, name) => `${sigil === '#' ? '#' : '@'}${name ?? id}`,
  ],
  [
    '](',
    new RegExp(String.raw`!?\[((?:[^[\]]|\[[^[\]]*\])*)\]${TARGET}`, 'g'),
    (_, text, url, title) => [text || url, title].filter(Boolean).join(' '),
  ],
  ['[[', /\[\[([^[\]|]+)(?:\|([^[\]]+))?\]\]/g, (_, note, alias) => alias ?? note ?? ''],
  ['***', /\*\*\*(?=\S)(.*?\S)\*\*\*/g, (_, inner) => inner ?? ''],
  ['**', /(\*\*)(?!\s)(.*?\S)\1(?!\*)/g, second],
  ['**', /(\*\*)(?!\s)(.*?\S)\1/g, second],
  ['~~', /(~~)(?!\s)(.*?\S)\1/g, second],
  ['_', /(?<![^\s!-/:-@[-`{-~—–“”’])(__|_)(?![\s_])(.*?[^\s_])\1(?![^\s!-/:-@[-^`{-~—–“”’])/g, second],
  ['*', /(\*)(?![\s*])(.*?[^\s*])\1/g, second],
  [
    '&',
    /&(?:#(\d{1,6})|(\w+));/g,
    (whole, code, name = '') => (code ? String.fromCodePoint(Number(code)) : (ENTITIES[name] ?? whole)),
  ],
];

function applyRules(markdown: string): string {
  let text = markdown;
  for (const [sign, pattern, replace] of RULES)
    if (text.includes(sign)) text = text.replace(pattern, replace);
  return text;
}

function withoutMarkup(markdown: string): string {
  if (!/[`\\\ue002]|<!--/.test(markdown)) return applyRules(markdown);
  const kept: string[] = [];
  const masked = markdown.replace(VERBATIM, (whole, escaped?: string, _run?: string, code?: string) => {
    kept.push(escaped ?? code?.replace(/^ (.*\S.*) $/, '$1') ?? whole);
    return KEPT;
  });
  const uncommented = masked.replace(/<!--.*?-->/g, (comment) => comment.replace(/[^\ue002]/g, ''));
  let next = 0;
  return applyRules(uncommented.trim() ? uncommented : masked).replaceAll(KEPT, () => kept[next++] ?? '');
}

/** The first line of some inline Markdown as a reader sees it: an item's name. It needs no remark. */
export const plainOf = memoize((markdown): string => {
  const plain = (SYNTAX.test(markdown) ? withoutMarkup(markdown) : markdown).trim();
  return /\s\s|[^\S ]/.test(plain) ? (plain.split('\n', 1)[0] as string).replace(/\s+/g, ' ').trim() : plain;
}, PLAN_TEXTS);

/** What a line says, whatever its markup, case and number in a list. */
export function wordsKey(markdown: string): string {
  return fold(plainOf(markdown).replace(/^\W*\d{1,3}[.)] /, ''));
}

/**
 * Whether a line is the wrapped rest of the one above, rather than a short line or label stacked under it.
 */
export function continuesLine(previous: string, next: string): boolean {
  if (previous.startsWith('[!') || /^(?:[\w ]{1,24}::?|\(?\w[.)])\s/.test(next)) return false;
  const startsSmall = next.charAt(0) !== next.charAt(0).toUpperCase();
  return startsSmall || (previous.length >= 60 && !/[.:?!]$/.test(previous) && /^[\w`#(["]/.test(next));
}

/** The lines of a paragraph as one, with a break where they are stacked rather than wrapped. */
export function joinWrapped(texts: string[]): string {
  if (texts.length === 1) return texts[0] as string;
  return texts
    .map((text, i) => (i === 0 ? text : `${continuesLine(texts[i - 1] ?? '', text) ? ' ' : '<br>'}${text}`))
    .join('');
}

/** The text with its code spans blanked out. Offsets stay as they are. */
export const withoutCode = (text: string): string =>
  text.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, (code) => '`'.repeat(code.length));
