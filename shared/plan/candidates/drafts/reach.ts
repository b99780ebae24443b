import { matchHeading, normalizeHeading } from '../../../contract/classify';
import { readOption } from '../../blocks/inline/option-line';
import { readLineHeading } from '../../blocks/line-headings';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { isOneOf, isRouting } from '../../outline/fields';
import { isBlank, isNumbered, nextFilled, previousFilled, trimmedEnd, type Line } from '../../outline/lines';
import { classOf, isClass, ITALIC, speaksToName } from './classes';

/** The limits within which a draft must stay. */
export interface Bounds {
  region: Region;
  /** A line indented less than this has left the list item. */
  floor: number;
  /** How many lines stand straight above its label. The next entry of the list will have as many. */
  above: number;
  /** The draft has a Subject, so it is a mail even with no greeting. */
  hasSubject?: boolean;
}

/** How far from its end a message's closing labels are looked for. */
const CLOSING_LINES = 12;

/** The line after the fence, comment or single line at `index`. */
export function stepFrom({ outline, lines }: Source, index: number): number {
  if (lines[index]?.role === 'text') return index + 1;
  return (outline.fences.get(index) ?? outline.comments.get(index))?.to ?? index + 1;
}

export function leaves(source: Source, line: Line, { floor }: Bounds): boolean {
  if (isBlank(line)) return line.role === 'hidden';
  return line.indent < floor || isClass(source, line, 'heading', 'rule');
}

/** Whether a line opens the next draft. A plain "To:" in running text does not. */
export function startsHead(source: Source, line: Line): boolean {
  const field = line.quote > 0 ? null : source.field(line);
  if (!field) return false;
  if (classOf(source, line) === 'opener') return !isOneOf(field, 'body') || (field.bold && !line.marker);
  const above = source.lines[line.index - 1];
  return isRouting(field) && (field.bold || above?.role !== 'text' || above.quote > 0);
}

/**
 * Whether a line is a bold heading like the one that the draft stands under, and so starts the next entry.
 */
function startsPeer(source: Source, line: Line, { region }: Bounds): boolean {
  const heading = region.heading?.level === 7 ? readLineHeading(source, line) : null;
  if (!heading) return false;
  const firstWord = (text: string): string | undefined => normalizeHeading(text).split(' ', 1)[0];
  const isAlike =
    firstWord(heading.text) === firstWord(region.label) || matchHeading(heading.text)?.extent === 'whole';
  const below = source.lines[nextFilled(source.lines, line.index + 1)];
  const opensMessage = isClass(source, below, 'greeting') || speaksToName(source, below?.content ?? '');
  return heading.style === 'bare' || (heading.style === region.heading?.style && (isAlike || opensMessage));
}

function leadsUpTo(source: Source, line: Line, next: number): boolean {
  if (line.quote > 0 || line.role !== 'text') return false;
  const isLabel = isClass(source, line, 'field', 'remark') && source.field(line)?.bold === true;
  return /^\*\*.*\*\*:?$/.test(line.content) || (line.index === next - 1 && (isLabel || isNumbered(line)));
}

/** Moves a body's end up, above the labels and title that belong to the next draft. */
function beforeNextEntry(source: Source, from: number, head: number, { above }: Bounds): number {
  const { lines } = source;
  let end = head;
  const earliest = Math.max(from + 1, head - above);
  while (end > earliest && !isClass(source, lines[end - 1], 'enclosed', 'blank')) end -= 1;
  for (let line; (line = previousFilled(lines, end)) && line.index > from && leadsUpTo(source, line, end);)
    end = line.index;
  return end;
}

export function isMarkOrGrounding(source: Source, line: Line | undefined): boolean {
  return (
    isClass(source, line, 'state', 'note') || (line?.quote === 0 && source.field(line)?.term === 'grounding')
  );
}

/** How far a body that starts on `from` could run: to a heading, a rule, a mark or the next draft. */
export function reachOf(source: Source, from: number, bounds: Bounds): number {
  const { lines } = source;
  let index = stepFrom(source, from);
  for (; index < lines.length; index = stepFrom(source, index)) {
    const line = source.line(index);
    if (startsHead(source, line))
      return trimmedEnd(lines, from, beforeNextEntry(source, from, index, bounds));
    const isStop = isMarkOrGrounding(source, line) || isClass(source, line, 'tag', 'marker');
    if (isStop || leaves(source, line, bounds) || startsPeer(source, line, bounds)) break;
  }
  return trimmedEnd(lines, from, index);
}

/**
 * The kinds of line that are remarks to the user when they directly follow a fence, a quote or a label's
 * value.
 */
const ASIDES: ((source: Source, line: Line) => boolean)[] = [
  (source, line) => isClass(source, line, 'remark', 'box', 'comment'),
  (_, line) => ITALIC.test(line.content),
  (source, line) => source.field(line)?.term != null,
  (source, line) => source.field(line)?.bold === true && !line.marker,
  (source, line) => readLineHeading(source, line)?.style === 'bold',
  (source, line) => readOption(line, source.terms)?.explicit === true,
];

/** Whether a remark in running text is clearly set off: by a bold label, or as a lone last bullet. */
function isSetOffRemark(source: Source, line: Line, reach: number): boolean {
  if (classOf(source, line) !== 'remark') return false;
  const isLoneBullet = line.index === reach - 1 && isBlank(source.lines[line.index - 1]);
  return line.marker ? isLoneBullet : (source.field(line)?.bold ?? true);
}

/**
 * Whether remarks such as "Why it works: ..." start here: labels with nothing else after them, or the first
 * bold label.
 */
function startsClosingLabels(source: Source, line: Line, from: number, reach: number): boolean {
  const field = source.field(line);
  if (!field?.value || line.marker || !isBlank(source.lines[line.index - 1])) return false;
  const filled = (start: number, end: number): Line[] =>
    source.lines.slice(start, end).filter((other) => !isBlank(other));
  const [before, rest] = [filled(from, line.index), filled(line.index, reach)];
  if (!rest.every((other) => isClass(source, other, 'field', 'remark'))) return false;
  const goesOn = rest.length > 1 || isClass(source, source.lines[nextFilled(source.lines, reach)], 'remark');
  if (!field.bold) return goesOn && classOf(source, line) === 'remark';
  return before.length >= 4 && !before.some((other) => source.field(other)?.bold);
}

/** Where running text ends, short of the remarks after it. Labels between two fences are the message's own. */
export function proseEnd(source: Source, from: number, reach: number, isLabelled = false): number {
  const { lines } = source;
  const startsEnclosed = classOf(source, lines[from]) === 'enclosed';
  const lastFence = startsEnclosed
    ? -1
    : (lines.slice(from, reach).findLast(({ role }) => role === 'fence')?.index ?? -1);
  let [end, isWary] = [stepFrom(source, from), isLabelled || startsEnclosed];
  for (let index = end; index < reach; index = stepFrom(source, index)) {
    const line = source.line(index);
    const kind = classOf(source, line);
    if (kind === 'blank') continue;
    const mayEnd = kind !== 'enclosed' && !(index < lastFence && lines[end - 1]?.role === 'fence');
    if (mayEnd && (isWary ? ASIDES.some((is) => is(source, line)) : isSetOffRemark(source, line, reach)))
      break;
    if (mayEnd && reach - index <= CLOSING_LINES && startsClosingLabels(source, line, from, reach)) break;
    // A comment at the end is left out. One in the middle is taken out when the message is copied.
    if (kind !== 'comment') end = stepFrom(source, index);
    isWary = isLabelled || kind === 'enclosed';
  }
  return end;
}
