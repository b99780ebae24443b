import type { Rich, RichElement } from '../../shared/plan/rich';

export function isElement(node: Rich): node is RichElement {
  return typeof node !== 'string' && node.tag !== 'item';
}

export function elementsIn(nodes: readonly Rich[]): RichElement[] {
  return nodes.filter(isElement);
}
