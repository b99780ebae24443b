import type { PhrasingContent } from 'mdast';
import { imageTypeOf } from '../../links';
import type { Definitions } from '../../references';
import { isElement, plainText, type Rich, type RichElement, type RichTag } from '../rich';
import { parsePiece } from './remark';
import { MATH_MARK, respell } from './respell';

const HTML_TAGS = new Map<string, RichTag>([
  ['b', 'strong'],
  ['i', 'em'],
  ['s', 'del'],
  ['strike', 'del'],
  ...(['strong', 'em', 'del', 'u', 'mark', 'kbd', 'sub', 'sup', 'code', 'details', 'summary'] as const).map(
    (tag): [string, RichTag] => [tag, tag],
  ),
]);
const EMPHASIS = { strong: 'strong', emphasis: 'em', delete: 'del' } as const;
/** Most titles are plain, or plain behind a bold lead. They need no remark. */
const BOLD_LEAD = /^\*\*(\w[^*]*\S)\*\*( .*)?$/;
const DEEPEST_HTML = 20;

/** Wikilinks, Slack mentions, footnotes, and bold that CommonMark misses next to CJK punctuation. */
const EXTRAS =
  /!?\[\[([^[\]|]+)(?:\|([^[\]]+))?\]\]|<([@#!])([\w^]+)(?:\|([^<>]+))?>|\*\*([^*\s][^*]*)\*\*|^\[\^([\w-]+)\]:|\[\^([\w-]+)\]/g;

/** An embedded note is a link to it. */
function wikilink(href: string, alias: string | undefined, isEmbed: boolean): RichElement {
  if (isEmbed && imageTypeOf(href)) return { tag: 'image', variant: 'embed', href, children: [alias ?? ''] };
  return { tag: 'wikilink', href, children: [alias ?? href.replace(/^#/, '').replaceAll('#', ' › ')] };
}

function asLabel(node: Rich): Rich {
  if (!isElement(node)) return node;
  return node.tag === 'code'
    ? { ...node, variant: 'label' }
    : { ...node, children: node.children.map(asLabel) };
}

function fromText(value: string): Rich[] {
  const text = value.replaceAll('\n', ' ');
  const nodes: Rich[] = [];
  let at = 0;
  for (const found of text.matchAll(EXTRAS)) {
    const [whole, note, alias, sigil, id, name, bold, defined, footnote = defined] = found;
    nodes.push(text.slice(at, found.index));
    if (note) nodes.push(wikilink(note, alias, whole.startsWith('!')));
    else if (footnote)
      nodes.push({
        tag: 'footnote',
        href: footnote,
        children: [footnote],
        ...(defined && { variant: 'note' }),
      });
    else if (bold) nodes.push({ tag: 'strong', children: [bold] });
    else nodes.push({ tag: 'mention', children: [`${sigil === '#' ? '#' : '@'}${name ?? id}`] });
    at = found.index + whole.length;
  }
  return [...nodes, text.slice(at)].filter((node) => node !== '');
}

function fromCode(value: string): RichElement {
  if (!value.startsWith(MATH_MARK)) return { tag: 'code', children: [value] };
  return value.startsWith(MATH_MARK, 1)
    ? displayMath(value.slice(2))
    : { tag: 'math', children: [value.slice(1)] };
}

function fromNode(node: PhrasingContent): Rich[] {
  switch (node.type) {
    case 'text':
      return fromText(node.value);
    case 'strong':
    case 'emphasis':
    case 'delete':
      return [{ tag: EMPHASIS[node.type], children: fromPhrasing(node.children) }];
    case 'inlineCode':
      return [fromCode(node.value)];
    case 'html':
      return [node.value.startsWith('<!--') ? comment(node.value) : literal(node.value)];
    case 'break':
      return [{ tag: 'br', children: [] }];
    case 'link': {
      const children = fromPhrasing(node.children).map(asLabel);
      const [, url, label] = (plainText(children) === node.url && /^([^|]+)\|(.+)$/.exec(node.url)) || [];
      const link: Rich = {
        tag: 'a',
        href: url ?? node.url,
        children: label ? [label] : children.length ? children : [node.url],
      };
      return node.title ? [link, ' ', literal(node.title)] : [link];
    }
    case 'image':
      return [{ tag: 'image', href: node.url, children: [[node.alt, node.title].filter(Boolean).join(' ')] }];
    default:
      return [literal(node.label ?? '')];
  }
}

export function displayMath(tex: string): RichElement {
  return { tag: 'math', variant: 'display', children: [tex.trim()] };
}

export function comment(written: string): RichElement {
  return { tag: 'comment', children: [written.replace(/^(<!--|%%)|(-->|%%)$/g, '').trim()] };
}

export function literal(text: string): RichElement {
  return { tag: 'literal', children: [text] };
}

/** HTML comes as separate tags. Known ones without attributes pair up; all others stay text. */
export function fromPhrasing(nodes: PhrasingContent[]): Rich[] {
  const result: Rich[] = [];
  const open: { tag: RichTag; at: number }[] = [];
  for (const node of nodes) {
    const [, slash, name = ''] =
      (node.type === 'html' && /^<(\/?)(\w+)(?: open)?\s*\/?>$/.exec(node.value.toLowerCase())) || [];
    const tag = HTML_TAGS.get(name);
    const innermost = open.at(-1);
    if (name === 'br') result.push({ tag: 'br', children: [] });
    else if (tag && slash && innermost?.tag === tag) {
      result.push({ tag, children: result.splice(innermost.at).slice(1) });
      open.pop();
    } else {
      if (tag && !slash && open.length < DEEPEST_HTML) open.push({ tag, at: result.length });
      for (const piece of fromNode(node)) result.push(piece);
    }
  }
  return result;
}

const SYNTAX = /[*_~`[<\\&@\n]|:\/\/|www\./i;

export function renderInline(markdown: string, definitions: Definitions): Rich[] {
  const text = respell(markdown.trim(), definitions);
  if (!SYNTAX.test(text)) return text ? [text] : [];
  const [, bold, rest = ''] = BOLD_LEAD.exec(text) ?? [];
  if (bold && !SYNTAX.test(bold + rest))
    return [{ tag: 'strong', children: [bold] }, ...(rest ? [rest] : [])];
  // The leading word keeps "1. Title" from being read as a list.
  const [paragraph, ...more] = parsePiece(`x ${text}`);
  if (paragraph?.type !== 'paragraph' || more.length > 0) return [markdown.trim()];
  return dropStart(fromPhrasing(paragraph.children), 2);
}

/** The nodes without their first `count` characters. */
export function dropStart(nodes: Rich[], count: number): Rich[] {
  let left = count;
  return nodes.flatMap((node): Rich[] => {
    if (left <= 0) return [node];
    const dropped = left;
    left -= plainText([node]).length;
    if (typeof node === 'string') return left >= 0 ? [] : [node.slice(dropped)];
    if (node.tag === 'item') return [node];
    return left >= 0 ? [] : [{ ...node, children: dropStart(node.children, dropped) }];
  });
}
