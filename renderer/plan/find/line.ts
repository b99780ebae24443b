import { lettersOf, linesOf, shownLettersOf } from '../../items/parts/passage';

/** A line is looked for by its start if the whole is not found, since its end may be drawn otherwise than written. */
const OPENINGS = [Infinity, 24, 10];
const BLOCKS = 'p, li, tr, pre, dd, summary, h1, h2, h3, div';

/** The letters under an element, and where among them each text node starts. */
function lettersUnder(root: Element): { letters: string; starts: [number, Text][] } {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const starts: [number, Text][] = [];
  let letters = '';
  for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
    const own = lettersOf(node.data);
    if (own) starts.push([letters.length, node]);
    letters += own;
  }
  return { letters, starts };
}

function placesOf(wanted: string, letters: string): number[] {
  const places: number[] = [];
  for (let at = letters.indexOf(wanted); at >= 0; at = letters.indexOf(wanted, at + wanted.length))
    places.push(at);
  return places;
}

/** The first letter of a line, in a text node that may hold many lines, as a block of code does. */
function rangeAt(node: Text, lettersBefore: number): Range {
  let [offset, count] = [0, 0];
  while (offset < node.length - 1 && (count += lettersOf(node.data.charAt(offset)).length) <= lettersBefore)
    offset += 1;
  const range = new Range();
  range.setStart(node, offset);
  range.setEnd(node, offset + 1);
  return range;
}

/**
 * Finds where a line of the file is drawn under `root`, which shows the lines from `firstLine` on. It matches
 * by words, and uses the lines above to choose among repeats.
 */
export function findLine(
  root: Element,
  text: string,
  { firstLine, line }: { firstLine: number; line: number },
): { block: HTMLElement; range: Range } | null {
  const above = linesOf(text)
    .slice(firstLine - 1, line)
    .map(shownLettersOf);
  const own = above.pop() ?? '';
  const { letters, starts } = lettersUnder(root);
  for (const wanted of own ? OPENINGS.map((length) => own.slice(0, length)) : []) {
    const places = placesOf(wanted, letters);
    const at = places[placesOf(wanted, above.join('')).length] ?? places.at(-1) ?? -1;
    const [start = 0, node] = starts.findLast(([from]) => from <= at) ?? [];
    const block = node?.parentElement?.closest<HTMLElement>(BLOCKS);
    if (node && block) return { block, range: rangeAt(node, at - start) };
  }
  return null;
}
