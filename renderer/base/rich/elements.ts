import { isElement, type Rich, type RichElement } from '../../../shared/plan/rich';

export function elementsIn(nodes: readonly Rich[]): RichElement[] {
  return nodes.filter((node) => isElement(node));
}
