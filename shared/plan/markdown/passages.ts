import { termsOf } from '../../contract/terms';
import { scan } from '../outline/scanned';
import { isElement, plainText, type Passage, type Rich } from '../rich';
import { renderLines } from './render';

/** Each entry of a list becomes a list of its own, with the number that it had. */
function split(block: Rich): Rich[] {
  if (!isElement(block, 'ul', 'ol')) return [block];
  const first = block.start ?? 1;
  return block.children.map((entry, index) => ({ ...block, start: first + index, children: [entry] }));
}

function wordsOf(node: Rich): string {
  const holdsBlocks = isElement(node, 'ul', 'ol', 'li', 'table', 'tr', 'blockquote', 'callout', 'details');
  return holdsBlocks ? node.children.map(wordsOf).join(' ') : plainText([node]);
}

/** The whole of a text as it is drawn, in order, with no item made into a control. */
export function passagesOf(text: string): Passage[] {
  const { outline } = scan(text, termsOf({}));
  const frontMatter: Rich[] = outline.frontMatter
    ? [{ tag: 'pre', children: [outline.frontMatter.text] }]
    : [];
  return [...frontMatter, ...renderLines(outline, 0, outline.lines, [])]
    .flatMap(split)
    .map((node) => ({ nodes: [node], text: wordsOf(node).replace(/\s+/g, ' ').trim() }));
}
