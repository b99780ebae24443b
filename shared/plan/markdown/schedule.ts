import { readTime } from '../blocks/inline/time';
import { isElement, plainText, type Rich, type RichElement } from '../rich';
import { dropStart } from './inline';

/** The element whose inline children start with the entry's time, if it has one. */
function timeHolder(entry: RichElement): RichElement | undefined {
  const holders = entry.tag === 'p' ? [entry] : entry.children.slice(0, entry.tag === 'tr' ? 2 : 1);
  return holders
    .filter((node) => isElement(node, 'p', 'td'))
    .find((holder) => readTime(plainText(holder.children)));
}

/** The list items, table rows and paragraphs at the top of a section. */
export function topBlocksOf(nodes: Rich[]): RichElement[] {
  return nodes.flatMap((node) => {
    if (isElement(node, 'ul', 'ol')) return node.children.filter((child) => isElement(child));
    if (isElement(node, 'table')) return node.children.slice(1).filter((child) => isElement(child));
    return isElement(node, 'p') ? [node] : [];
  });
}

/** Stacked lines that each start with a time are entries of their own. */
function splitStacked(nodes: Rich[]): Rich[] {
  return nodes.flatMap((node) => {
    if (!isElement(node, 'p')) return [node];
    const rows: Rich[][] = [[]];
    for (const child of node.children) {
      if (isElement(child, 'br')) rows.push([]);
      else rows.at(-1)?.push(child);
    }
    const isStack = rows.length > 1 && rows.some((row) => readTime(plainText(row)));
    return isStack ? rows.map((children): Rich => ({ ...node, children })) : [node];
  });
}

/** Gives each timed entry its `when`, and its time a tag of its own. */
export function markTimes(nodes: Rich[]): Rich[] {
  const split = splitStacked(nodes);
  let latest = 0;
  for (const entry of topBlocksOf(split)) {
    const holder = timeHolder(entry);
    const timed = holder && readTime(plainText(holder.children));
    if (!holder || !timed) continue;
    // In a list that runs 11:00, 1:30, the second is in the afternoon.
    const isAfternoon =
      /^\D*[1-7]:\d\d(?!.*m)/i.test(timed.label) &&
      latest > timed.when.start &&
      latest < timed.when.start + 720;
    const shift = isAfternoon ? 720 : 0;
    entry.when = {
      start: timed.when.start + shift,
      end: timed.when.end === null ? null : timed.when.end + shift,
    };
    latest = entry.when.start;
    holder.children = [{ tag: 'time', children: [timed.label] }, ...dropStart(holder.children, timed.length)];
  }
  return split;
}
