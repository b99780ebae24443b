const BLOCKS = 'p, li, td, th, pre, summary, div, button, h1, h2, h3';
const MOST_MATCHES = 2000;

interface Piece {
  node: Node;
  start: number;
}

/** Every place where the text stands under `root`, folded or not, also across bold and links. */
export function findRanges(root: Element, query: string): Range[] {
  const words = query
    .trim()
    .split(/\s+/)
    .map((word) => word.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  if (!words[0]) return [];
  const { text, pieces } = textUnder(root);
  const ranges: Range[] = [];
  for (const { index, 0: found } of text.matchAll(new RegExp(words.join('\\s+'), 'giu'))) {
    const end = index + found.length;
    const first = pieces.findLast(({ start }) => start <= index);
    const last = pieces.findLast(({ start }) => start < end);
    if (!first || !last || ranges.length === MOST_MATCHES) break;
    const range = new Range();
    range.setStart(first.node, index - first.start);
    range.setEnd(last.node, end - last.start);
    ranges.push(range);
  }
  return ranges;
}

function textUnder(root: Element): { text: string; pieces: Piece[] } {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const pieces: Piece[] = [];
  let text = '';
  let block: Element | null | undefined;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const own = node.parentElement?.closest(BLOCKS);
    // No query holds this character, so no match runs from one block into the next.
    if (own !== block) text += '\0';
    block = own;
    pieces.push({ node, start: text.length });
    text += node.nodeValue;
  }
  return { text, pieces };
}
