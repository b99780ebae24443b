import { plainText } from '../plan/rich';
import { escapeMarkup } from './escape';
import type { MessageElement, MessageNode } from './types';

const MARKS: Partial<Record<MessageElement['tag'], string>> = { strong: '*', em: '_', del: '~' };
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー、。，：！？「」（）]/u;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

function link({ href = '', children, bare }: MessageElement, marks: string): string {
  const label = plainText(children).replaceAll('\n', ' ');
  // Slack finds a bare address itself, but would take a closing mark for part of it.
  if (bare && !marks) return escapeMarkup(label);
  const address = escapeMarkup(href.replace(/[\s<>|]/g, encodeURIComponent));
  return label === href ? `<${address}>` : `<${address}|${escapeMarkup(label)}>`;
}

/** Slack's marks cannot span lines or touch a space. */
function marked(text: string, mark: string): string {
  return text.replace(/\S(?:.*\S)?/g, (line) => mark + line + mark);
}

/** Slack reads a mark only beside a space, which Chinese and Japanese do not write. */
const gap = (edge: string): string => (UNSPACED_SCRIPT.test(edge) ? ' ' : '');

function styled(node: MessageElement, marks: string, before: string, after: string): string {
  const mark = MARKS[node.tag];
  // Slack reads a mark only at the edge of a word: inside one it would show as a stray character.
  const insideWord = [before, after].some((edge) => WORD_CHARACTER.test(edge) && !UNSPACED_SCRIPT.test(edge));
  if (!mark || marks.includes(mark) || insideWord) return inlineMrkdwn(node.children, marks);
  return gap(before) + marked(inlineMrkdwn(node.children, marks + mark), mark) + gap(after);
}

/** `marks` are those already open around the nodes. */
export function inlineMrkdwn(nodes: MessageNode[], marks = ''): string {
  const textAt = (index: number): string => (typeof nodes[index] === 'string' ? nodes[index] : '');
  const render = (node: MessageNode, index: number): string => {
    if (typeof node === 'string') return escapeMarkup(node);
    if (node.slack) return `<${node.slack}>`;
    if (node.tag === 'br') return '\n';
    if (node.tag === 'a') return link(node, marks);
    const [before, after] = [textAt(index - 1).slice(-1), textAt(index + 1).slice(0, 1)];
    if (node.tag === 'code') return `${gap(before)}\`${inlineMrkdwn(node.children)}\`${gap(after)}`;
    return styled(node, marks, before, after);
  };
  return nodes.map(render).join('');
}

const MARKED_WORDS = /(?<![\p{L}\p{N}*_~`])([*_~`])(?![\s*_~`])(?:(?!\1).)*(?<!\s)\1(?![\p{L}\p{N}*_~`])/gu;

/**
 * Plain text that Slack would format, since its markup has no escape: a pair of marks around some words, or
 * a mark at the edge of a word inside formatting that uses the same mark.
 */
export function literalMarksIn(nodes: MessageNode[], marks = ''): string[] {
  const found = nodes.flatMap((node): string[] => {
    if (typeof node !== 'string')
      return ['code', 'pre', 'table', 'a'].includes(node.tag)
        ? []
        : literalMarksIn(node.children, marks + (MARKS[node.tag] ?? ''));
    const clashes = (word: string): boolean =>
      [...marks].some((mark) => word.startsWith(mark) || word.endsWith(mark));
    return [...(node.match(MARKED_WORDS) ?? []), ...(marks ? node.split(/\s+/).filter(clashes) : [])];
  });
  return [...new Set(found)];
}
