import { dropStart } from '../markdown/inline';
import { isElement, plainText, type Rich, type RichElement } from '../rich';

const CLOCK = String.raw`(?:(午前|午後|上午|下午|오전|오후) ?)?(\d\d?)(?:[:：.](\d\d)|([h時点시]) ?(\d\d)?[分분]?)?(?: ?([ap])\.?m\b\.?| Uhr)?`;
const TIME = new RegExp(
  String.raw`^([^\w~(\u3040-\ud7af]{0,6})(~?${CLOCK}(?: ?(?:[-–—~〜～→]|to|à|a|bis) ?${CLOCK})?)(?![\w%])(?: ?[—–:|·-] ?| )?`,
  'i',
);

interface Timed {
  when: NonNullable<RichElement['when']>;
  label: string;
  /** How much of the text the time and its separator take. */
  length: number;
}

function minutesOf(
  [period, hour, minute, , spelledMinute, half]: (string | undefined)[],
  fallbackHalf?: string,
): number {
  const side = period ? (/[後下후]/.test(period) ? 'p' : 'a') : (half ?? fallbackHalf)?.toLowerCase();
  const hours = side && Number(hour) <= 12 ? (Number(hour) % 12) + (side === 'p' ? 12 : 0) : Number(hour);
  const minutes = Number(minute ?? spelledMinute ?? 0);
  return hours <= 24 && minutes < 60 ? hours * 60 + minutes : NaN;
}

function readTime(text: string): Timed | null {
  const found = TIME.exec(text);
  if (!found) return null;
  const [whole, lead = '', clock = ''] = found;
  const [from, to] = [found.slice(3, 9), found.slice(9, 15)];
  // A bare number is no time, "1.25" is a figure, and "2h" is how long something takes.
  if (!/[:：時点시]|\d ?[ap]\.?m|Uhr|\dh\d|(?:[7-9]|\d\d)h|\d\d\.\d[05]/i.test(clock) || /[$€£]/.test(lead))
    return null;
  let end = to[1] ? minutesOf(to) : null;
  let start = minutesOf(from, to[5]);
  if (end !== null && start > end && !from[5] && to[5]) start -= 720;
  if (end !== null && start > end && start < 780) end += 720;
  if (Number.isNaN(start + (end ?? 0)) || start < 0) return null;
  return { when: { start, end }, label: `${lead}${clock}`.trim(), length: whole.length };
}

export function startsWithTime(text: string): boolean {
  return readTime(text) !== null;
}

/** The element whose inline children start with the entry's time, if it has one. */
function timeHolder(entry: RichElement): RichElement | undefined {
  const holders = entry.tag === 'p' ? [entry] : entry.children.slice(0, entry.tag === 'tr' ? 2 : 1);
  return holders
    .filter((node) => isElement(node, 'p', 'td'))
    .find((holder) => readTime(plainText(holder.children)));
}

/** The list items, table rows and paragraphs at the top of a section. */
export function entriesOf(nodes: Rich[]): RichElement[] {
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
    return isStack ? rows.map((children): Rich => ({ tag: 'p', children })) : [node];
  });
}

export function isMostlyTimes(nodes: Rich[]): boolean {
  const entries = entriesOf(splitStacked(nodes));
  const timed = entries.filter(timeHolder).length;
  return timed >= 2 && timed * 2 > entries.length;
}

/** Gives each timed entry its `when`, and its time a tag of its own. */
export function markTimes(nodes: Rich[]): Rich[] {
  const split = splitStacked(nodes);
  let latest = 0;
  for (const entry of entriesOf(split)) {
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
