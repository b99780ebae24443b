import type { Token } from 'markdown-it';
import { isOpenableLink } from '../links';
import { plainText } from '../plan/rich';
import type { Markup } from './markup';
import { escapeMarkup, unescapeMarkup } from './escape';
import { isBroadcast, WRITTEN_MENTION } from './mentions';
import type { MessageElement, MessageNode } from './types';

/** A token, with those between it and its closing token. */
export interface Branch {
  token: Token;
  branches: Branch[];
}

/** Emphasis can nest without end; past this it is flattened. */
const DEEPEST = 110;
const SCRIPT_ADDRESS = /^\s*(?:javascript|vbscript|data):/i;

export function nest(tokens: Token[]): Branch[] {
  const roots: Branch[] = [];
  const open = [roots];
  for (const token of tokens) {
    if (token.nesting < 0) {
      open.pop();
      continue;
    }
    const branch: Branch = { token, branches: token.children ? nest(token.children) : [] };
    const siblings = open.at(-1) ?? roots;
    const isFlattened = token.nesting > 0 && open.length > DEEPEST;
    if (!isFlattened) siblings.push(branch);
    if (token.nesting > 0) open.push(isFlattened ? siblings : branch.branches);
  }
  return roots;
}

function textWithMentions(text: string): MessageNode[] {
  const nodes: MessageNode[] = [];
  let end = 0;
  for (const { 0: written, index } of text.matchAll(WRITTEN_MENTION)) {
    const name = written.slice(1);
    const slack = written.startsWith('@') && isBroadcast(name) ? { slack: `!${name}` } : {};
    nodes.push(text.slice(end, index), { tag: 'mention', children: [written], ...slack });
    end = index + written.length;
  }
  return [...nodes, text.slice(end)].filter((node) => node !== '');
}

function link(href: string, label: MessageNode[], bare = false): MessageNode[] {
  const text = plainText(label);
  if (isOpenableLink(href)) return [{ tag: 'a', href, children: text ? label : [href], bare }];
  return SCRIPT_ADDRESS.test(href) || href === '' || href === text ? label : [...label, ` (${href})`];
}

function slackToken({ info, content }: Token): MessageNode[] {
  const label = unescapeMarkup(content);
  if (!/^[@#!]/.test(info)) return link(unescapeMarkup(info), [label]);
  const target = info === '!group' ? '!channel' : info;
  const name = isBroadcast(target.slice(1)) ? target.slice(1) : label || target.replace(/^.(subteam\^)?/, '');
  const sign = target.startsWith('#') ? '#' : '@';
  const mention: MessageElement = {
    tag: 'mention',
    children: [target.startsWith('!date') ? name : sign + name.replace(/^[@#]/, '')],
    slack: escapeMarkup(unescapeMarkup(target)) + (label && `|${escapeMarkup(label)}`),
  };
  return [mention];
}

export function inlineNodes(branches: Branch[], dialect: Markup, inLink = false): MessageNode[] {
  return branches.flatMap(({ token, branches: inner }): MessageNode[] => {
    const children = (linked = inLink): MessageNode[] => inlineNodes(inner, dialect, linked);
    const address = (name: string): string => String(token.attrGet(name) ?? '');
    switch (token.type) {
      case 'strong_open':
        return [{ tag: 'strong', children: children() }];
      case 'em_open':
        return [{ tag: dialect === 'slack' && token.markup === '*' ? 'strong' : 'em', children: children() }];
      case 's_open':
        return [{ tag: 'del', children: children() }];
      case 'code_inline':
        return [{ tag: 'code', children: [token.content] }];
      case 'hardbreak':
        return [{ tag: 'br', children: [] }];
      case 'link_open': {
        if (inLink) return children();
        const label = token.info === 'auto' ? [unescapeMarkup(plainText(children(true)))] : children(true);
        return link(unescapeMarkup(address('href')), label, token.markup === 'linkify');
      }
      case 'image':
        return inLink ? children() : link(address('src'), children(true));
      case 'slack':
        return inLink ? [plainText(slackToken(token))] : slackToken(token);
      default:
        return inLink ? [token.content] : textWithMentions(token.content);
    }
  });
}
