import { plainText } from '../plan/rich';
import { escapeMarkup } from './escape';
import { inlineMrkdwn } from './mrkdwn-inline';
import type { MessageElement, MessageNode } from './types';

const BLOCKS = new Set(['p', 'ul', 'ol', 'pre', 'blockquote', 'table', 'hr']);
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}！-｠]/gu;
const INDENT = '    ';

const elements = (nodes: MessageNode[]): MessageElement[] => nodes.filter((node) => typeof node !== 'string');
const isBlock = (node: MessageNode): boolean => typeof node !== 'string' && BLOCKS.has(node.tag);
const widthOf = (text: string): number => [...text.replace(WIDE, '..')].length;

/** Slack has no longer fence, so backticks inside the code are kept apart by a zero-width space. */
function codeBlock(code: string): string {
  return ['```', escapeMarkup(code).replace(/``(?=`)/g, '``\u200b'), '```'].join('\n');
}

function cellText(node: MessageNode): string {
  if (typeof node === 'string') return node;
  if (node.tag === 'br') return ' ';
  const text = node.children.map(cellText).join('');
  return node.href && !node.href.endsWith(plainText(node.children)) ? `${text} (${node.href})` : text;
}

/** Slack has no tables; columns line up only in a code block. */
function table({ children }: MessageElement): string {
  const [head = [], ...body] = elements(children).map((row) => row.children.map(cellText));
  const widths = head.map((title, column) =>
    body.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), widthOf(title)),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
  const rows = [head, widths.map((width) => '-'.repeat(width)), ...body];
  return codeBlock(rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n'));
}

function list({ tag, start = 1, children }: MessageElement, indent: string): string {
  const inner = indent + INDENT;
  const item = ({ children: content }: MessageElement, index: number): string => {
    const marker = tag === 'ol' ? `${start + index}.` : '•';
    const text = inlineMrkdwn(content.filter((node) => !isBlock(node))).replaceAll('\n', `\n${inner}`);
    const rest = elements(content.filter(isBlock)).map((child) => block(child, inner));
    return [`${indent}${marker} ${text}`.trimEnd(), ...rest].join('\n');
  };
  return elements(children).map(item).join('\n');
}

function block(element: MessageElement, indent: string): string {
  switch (element.tag) {
    case 'ul':
    case 'ol':
      return list(element, indent);
    case 'pre':
      return codeBlock(plainText(element.children));
    case 'table':
      return table(element);
    case 'blockquote':
      // Slack quotes one level deep.
      return toMrkdwn(elements(element.children)).replace(/^(?:> ?)?(.?)/gm, (_, first) =>
        first ? `> ${first}` : '>',
      );
    case 'hr':
      return '──────────';
    default:
      return inlineMrkdwn(element.children).replace(/^/gm, indent);
  }
}

/** Slack's markup, escaped: exactly the `text` of chat.postMessage. */
export function toMrkdwn(blocks: MessageElement[]): string {
  const gap = ({ tight }: MessageElement): string => (tight ? '\n' : '\n\n');
  return blocks.map((element, index) => (index ? gap(element) : '') + block(element, '')).join('');
}
