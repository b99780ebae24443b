import MarkdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it';
import type { Markup } from './markup';

type InlineRule = (state: StateInline, silent: boolean) => boolean;

const SLACK_TOKEN =
  /<((?:https?:\/\/|mailto:|slack:\/\/)[^\s<>|]+(?=\|)|@[UW][A-Z0-9]+|#[CGD][A-Z0-9]+|!(?:here|channel|everyone|group|subteam\^[A-Z0-9]+|date\^[^<>|\n]+))(?:\|([^<>\n]*))?>/y;
const LINE_BREAK = /\n|<br ?\/?>\n?/iy;
/** Stars and underscores that Markdown would eat: products, globs, Python's names, the shrug. */
const NOT_EMPHASIS =
  /(?<=[A-Za-z0-9])\*(?=[A-Za-z0-9])|(?<=\d)\*\*(?=\d)|(?<=\/)\*{1,2}(?=[./])|\*\*(?=\/\*)|__(?:init|main|name|tests|pycache|proto)__|__\w+__(?=\.\w|[(/])|(?<=¯)\\_\(ツ\)_/y;
const WINDOWS_PATH = /\\(?<=\b[A-Za-z]:\\\S{0,200})|(?<!\S)\\\\(?=\w)/y;
const SINGLE_TILDES = /(?<![\p{L}\p{N}~/])(~)([^\s~](?:[^~\n]*[^\s~(])?)~(?![\p{L}\p{N}~/])/uy;
/** CommonMark refuses bold whose edge is punctuation with a letter beside it, which is usual in CJK. */
const PUNCTUATED_BOLD = /(?<!\*)(\*\*)([「『（【][^*\n`]+|[^\s*][^*\n`]*[:：。！？」』）】])\*\*(?=\p{L})/uy;

function rule(pattern: RegExp, emit: (state: StateInline, match: RegExpExecArray) => void): InlineRule {
  return (state, silent) => {
    pattern.lastIndex = state.pos;
    const match = pattern.exec(state.src);
    const end = pattern.lastIndex;
    if (!match || end > state.posMax) return false;
    if (!silent) emit(state, match);
    state.pos = end;
    return true;
  };
}

function span(pattern: RegExp, type: string): InlineRule {
  return rule(pattern, (state, [, marker = '', inner = '']) => {
    const { posMax } = state;
    state.push(`${type}_open`, type, 1);
    state.pos += marker.length;
    state.posMax = state.pos + inner.length;
    state.md.inline.tokenize(state);
    state.posMax = posMax;
    state.push(`${type}_close`, type, -1);
  });
}

const punctuatedBold = span(PUNCTUATED_BOLD, 'strong');

/** Two stars close a bold when an odd number of pairs stands before them. Looking back is bounded, to stay linear. */
function opensBold({ src, pos }: StateInline): boolean {
  PUNCTUATED_BOLD.lastIndex = pos;
  if (!PUNCTUATED_BOLD.test(src)) return false;
  const before = src.slice(Math.max(0, pos - 1000), pos);
  return before.slice(before.lastIndexOf('\n') + 1).split('**').length % 2 === 1;
}

const INLINE_RULES: Record<string, InlineRule> = {
  slack: rule(SLACK_TOKEN, (state, [, target = '', label = '']) => {
    Object.assign(state.push('slack', '', 0), { info: target, content: label });
  }),
  // Unlike Markdown's own rule, this keeps the next line's indentation.
  lineBreak: rule(LINE_BREAK, (state) => {
    state.pending = state.pending.trimEnd();
    state.push('hardbreak', 'br', 0);
  }),
  notEmphasis: rule(NOT_EMPHASIS, (state, [text]) => (state.pending += text)),
  windowsPath: rule(WINDOWS_PATH, (state, [text]) => (state.pending += text)),
  singleTildes: span(SINGLE_TILDES, 's'),
  punctuatedBold: (state, silent) => opensBold(state) && punctuatedBold(state, silent),
};

/** In a message, the line after a quote, a list or a table is a line of its own, not more of that block. */
function endsLazyLine(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  if (!silent) return false;
  if (state.parentType === 'table') return !state.getLines(line, line + 1, 0, false).includes('|');
  return state.parentType === 'blockquote' || (state.sCount[line] ?? 0) < state.blkIndent;
}

function createReader(dialect: Markup): InstanceType<typeof MarkdownIt> {
  // With `lheading`, the "--" of a signature would turn the line above it into a heading.
  const reader = new MarkdownIt({ linkify: true }).disable(['lheading', 'reference']);
  if (dialect === 'slack') reader.disable('escape');
  // Addresses stay as written here, and are judged as the tree is built.
  reader.validateLink = () => true;
  reader.normalizeLink = reader.normalizeLinkText = (url) => url;
  for (const [name, read] of Object.entries(INLINE_RULES)) reader.inline.ruler.before('newline', name, read);
  reader.block.ruler.before('paragraph', 'endsLazyLine', endsLazyLine, { alt: ['paragraph', 'blockquote'] });
  return reader;
}

const readers: Partial<Record<Markup, InstanceType<typeof MarkdownIt>>> = {};

/** Markdown as people write it in messages, with Slack's additions. Raw HTML is text. */
export function tokenize(text: string, dialect: Markup): Token[] {
  return (readers[dialect] ??= createReader(dialect)).parse(text, {});
}
