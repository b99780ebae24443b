import type { Markup } from './markup';
import { separateFences } from './fences';
import { type Branch, inlineNodes, nest } from './inline';
import { tokenize } from './syntax';
import type { MessageElement, MessageNode } from './types';

interface Source {
  lines: string[];
  dialect: Markup;
}

const BOX = /^\[([ xX])\] /;
/** markdown-it drops what is nested deeper than 100. */
const TOO_DEEP = /^(?:[ \t]*(?:>|[-*+] |\d+[.)] )){30}|^[ \t]{80,}(?:[-*+]|\d+[.)]) /m;

function asWritten(lines: string[]): MessageElement {
  const lineBreak: MessageElement = { tag: 'br', children: [] };
  return { tag: 'p', children: lines.flatMap((line, index) => (index ? [lineBreak, line] : [line])) };
}

function contentOf({ branches }: Branch, source: Source): MessageNode[] {
  return inlineNodes(branches[0]?.branches ?? [], source.dialect);
}

function listItem({ branches }: Branch, source: Source): MessageElement {
  const text = branches[0]?.branches[0]?.branches[0]?.token;
  if (text?.type === 'text') {
    text.content = text.content.replace(BOX, (_, mark) => (mark === ' ' ? '☐ ' : '☑ '));
  }
  const [first, ...rest] = blocks(branches, source);
  if (!first) return { tag: 'li', children: [] };
  return { tag: 'li', children: first.tag === 'p' ? [...first.children, ...rest] : [first, ...rest] };
}

/** "1. yes / 3. no" answers questions 1 and 3, so a jump starts a new list. Only "1. 1. 1." is counted up. */
function numberedLists({ branches }: Branch, source: Source): MessageElement[] {
  const lists: MessageElement[] = [];
  let previous = NaN;
  for (const item of branches) {
    const start = Number(item.token.info);
    if (start !== previous && start !== previous + 1) {
      lists.push({ tag: 'ol', start, children: [], tight: true });
    }
    lists.at(-1)?.children.push(listItem(item, source));
    previous = start;
  }
  return lists;
}

function table({ token, branches }: Branch, source: Source): MessageElement {
  const rows = branches.flatMap((group) => group.branches);
  const lines = source.lines.slice(...(token.map ?? []));
  const cellCount = (line: string): number => line.replace(/^[\s>]*\||\|\s*$/g, '').split(/(?<!\\)\|/).length;
  // Markdown would drop the cells that have no column.
  if (lines.some((line) => cellCount(line) > (rows[0]?.branches.length ?? 0))) return asWritten(lines);
  const cells = (row: Branch, tag: 'th' | 'td'): MessageElement[] =>
    row.branches.map((cell) => ({ tag, children: contentOf(cell, source) }));
  return {
    tag: 'table',
    children: rows.map((row, index) => ({ tag: 'tr', children: cells(row, index ? 'td' : 'th') })),
  };
}

function block(branch: Branch, source: Source): MessageElement[] {
  const { token, branches } = branch;
  switch (token.type) {
    case 'paragraph_open':
      return [{ tag: 'p', children: contentOf(branch, source) }];
    case 'heading_open':
      return [{ tag: 'p', children: [{ tag: 'strong', children: contentOf(branch, source) }] }];
    case 'blockquote_open':
      return [{ tag: 'blockquote', children: blocks(branches, source) }];
    case 'bullet_list_open':
      return [{ tag: 'ul', children: branches.map((item) => listItem(item, source)) }];
    case 'ordered_list_open':
      return numberedLists(branch, source);
    case 'table_open':
      return [table(branch, source)];
    case 'hr':
      return [{ tag: 'hr', children: [] }];
    default:
      return [{ tag: 'pre', children: [token.content.replace(/\n$/, '')] }];
  }
}

function blocks(branches: Branch[], source: Source): MessageElement[] {
  return branches.flatMap((branch) => {
    const above = source.lines[(branch.token.map?.[0] ?? 0) - 1] ?? '';
    const tight = /[^\s>]/.test(above);
    return block(branch, source).map((element, index) => (index ? element : { ...element, tight }));
  });
}

/** The one reading of a body that the preview, the HTML and Slack's markup are all made from. */
export function readMessage(body: string, dialect: Markup): MessageElement[] {
  if (TOO_DEEP.test(body)) return [asWritten(body.split('\n'))];
  const text = separateFences(body.replace(/\r\n?/g, '\n'));
  return blocks(nest(tokenize(text, dialect)), { lines: text.split('\n'), dialect });
}
