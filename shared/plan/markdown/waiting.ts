import { isElement, plainText, type Rich } from '../rich';
import { startOfWait } from '../wait-start';
import { topBlocksOf } from './schedule';

const textsOf = (nodes: Rich[]): string[] => nodes.map((node) => plainText([node]));

/** Gives each entry that says when its wait began a `since`. */
export function markWaits(nodes: Rich[], today: string): void {
  for (const node of nodes) {
    const [header] = isElement(node, 'table') ? node.children : [];
    const names = isElement(header) ? textsOf(header.children) : [];
    for (const entry of topBlocksOf([node]).filter(({ tag }) => tag !== 'p')) {
      const since = startOfWait(textsOf(entry.children), names, today);
      if (since) entry.since = since;
    }
  }
}
