import { isTaskEntry, type ItemEntry } from '../items/entry';
import { isElement, type Rich, type RichElement } from '../rich';

// A maybe is drawn as the text that it is. These functions add a mark to that text, where its control will stand.

/** The index of the line at which a maybe's control stands: the last of a message, and the first of anything else. */
export const controlLineOf = ({ item }: ItemEntry): number =>
  (item.type === 'draft' ? item.bodyLines.last : item.line) - 1;

const markOf = ({ item }: ItemEntry): RichElement => ({ tag: 'maybe', id: item.id, children: [] });

const markAloneOf = (entry: ItemEntry): Rich => ({
  tag: 'p',
  children: [{ ...markOf(entry), variant: 'alone' }],
});

/** The paragraphs, table rows and code blocks, in order. */
function textBlocksIn(nodes: Rich[]): RichElement[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return [];
    if (!['p', 'tr', 'pre'].includes(node.tag)) return textBlocksIn(node.children);
    return node.offset === undefined ? [] : node;
  });
}

/** Puts a mark below the block that holds offsets `first` to `last`, and outside a quote or list that is all message. */
function markBelow(nodes: Rich[], mark: Rich, first: number, last: number, isList = false): void {
  const offsetsIn = (node: Rich): number[] => textBlocksIn([node]).map(({ offset = 0 }) => offset);
  const at = nodes.findLastIndex((node) => (offsetsIn(node)[0] ?? Infinity) <= last);
  const node = nodes[at];
  const holdsMore =
    isElement(node) &&
    !['p', 'table', 'pre'].includes(node.tag) &&
    (isList || offsetsIn(node).some((offset) => offset < first || offset > last));
  if (holdsMore) markBelow(node.children, mark, first, last, isElement(node, 'ul', 'ol'));
  else nodes.splice(at < 0 ? nodes.length : at + 1, 0, mark);
}

/** The paragraph or cell that holds the words of a task or question. */
function wordsOf(entry: ItemEntry, blocks: RichElement[], offset: number): RichElement | undefined {
  const block = blocks.findLast((one) => (one.offset as number) <= offset);
  if (block?.tag !== 'tr') return block?.tag === 'p' ? block : undefined;
  // A column of boxes may have been left out.
  const column = isTaskEntry(entry) ? (entry.row?.at ?? 0) : Infinity;
  const cell = block.children[Math.min(column, block.children.length - 1)];
  return isElement(cell) ? cell : undefined;
}

/** Marks the maybes in a section's drawing, whose offsets count from line `origin`. */
export function markMaybes(nodes: Rich[], maybes: ItemEntry[], origin: number): void {
  const blocks = maybes.length > 0 ? textBlocksIn(nodes) : [];
  for (const entry of maybes) {
    const { item } = entry;
    const offset = controlLineOf(entry) - origin;
    if (item.type === 'draft') {
      markBelow(nodes, markAloneOf(entry), item.bodyLines.first - 1 - origin, offset);
      continue;
    }
    const words = wordsOf(entry, blocks, offset);
    const place = (children: Rich[], mark: Rich): number =>
      item.type === 'task' ? children.unshift(mark) : children.push(mark);
    if (words) place(words.children, markOf(entry));
    else place(nodes, markAloneOf(entry));
  }
}
