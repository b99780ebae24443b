import { matchHeading, normalizeHeading } from '../../../contract/classify';
import { readOption } from '../../blocks/inline/option-line';
import { wordCount } from '../../blocks/inline/wording';
import { readLineHeading } from '../../blocks/line-headings';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { isOneOf, isRouting } from '../../outline/fields';
import {
  isBlank,
  isNumbered,
  itemEnd,
  nextFilled,
  previousFilled,
  trimmedEnd,
  type Line,
} from '../../outline/lines';
import { classOf, isClass } from './classes';

/** What holds a draft. */
export interface Bounds {
  region: Region;
  /** A line indented less than this has left the list item. */
  floor: number;
  /** How many lines stand straight above its label. The next entry of the list will have as many. */
  above: number;
}

/** The line after the fence, comment or single line at `index`. */
export function stepFrom({ outline }: Source, index: number): number {
  return (outline.fences.get(index) ?? outline.comments.get(index))?.to ?? index + 1;
}

export function leaves(source: Source, line: Line, { floor }: Bounds): boolean {
  return (
    line.role === 'hidden' ||
    (!isBlank(line) && (line.indent < floor || isClass(source, line, 'heading', 'rule')))
  );
}

function startsHead(source: Source, line: Line): boolean {
  const field = source.field(line);
  const above = source.lines[line.index - 1];
  if (line.quote > 0 || !field) return false;
  if (classOf(source, line) === 'opener') return !isOneOf(field, 'body') || (field.bold && !line.marker);
  return isRouting(field) && (field.bold || above?.role !== 'text' || above.quote > 0);
}

/** Under a bold line, the next of its kind starts something else. */
function startsPeer(source: Source, line: Line, { region }: Bounds): boolean {
  const heading = region.heading?.level === 7 ? readLineHeading(source, line) : null;
  if (!heading) return false;
  const firstWord = (text: string): string | undefined => normalizeHeading(text).split(' ', 1)[0];
  const isAlike =
    firstWord(heading.text) === firstWord(region.label) || matchHeading(heading.text)?.extent === 'whole';
  return heading.style === 'bare' || (heading.style === region.heading?.style && isAlike);
}

/** The labels and the title that lead up to the next draft are its own. */
function beforeNextEntry(source: Source, from: number, head: number, { above }: Bounds): number {
  const { lines } = source;
  let end = head;
  while (
    end > from + 1 &&
    head - end < above &&
    classOf(source, lines[end - 1]) !== 'enclosed' &&
    !isBlank(lines[end - 1])
  )
    end -= 1;
  for (let line; (line = previousFilled(lines, end)) && line.index > from; end = line.index) {
    const isLeadIn = /^\*\*.*\*\*:?$/.test(line.content) || (isNumbered(line) && line.index === end - 1);
    const isLabel =
      isClass(source, line, 'field', 'remark') && source.field(line)?.bold && line.index === end - 1;
    if (line.quote > 0 || line.role !== 'text' || !(isLeadIn || isLabel)) break;
  }
  return end;
}

/** How far a body that starts on `from` could run: to a heading, a rule, a mark or the next draft. */
export function reachOf(source: Source, from: number, bounds: Bounds): number {
  const { lines } = source;
  let index = from;
  for (; index < lines.length; index = stepFrom(source, index)) {
    const line = source.line(index);
    if (index === from) continue;
    if (startsHead(source, line))
      return trimmedEnd(lines, from, beforeNextEntry(source, from, index, bounds));
    const isMark =
      isClass(source, line, 'state', 'note', 'tag', 'marker') || source.field(line)?.term === 'grounding';
    if (leaves(source, line, bounds) || (isMark && line.quote === 0) || startsPeer(source, line, bounds))
      break;
  }
  return trimmedEnd(lines, from, index);
}

const ITALIC = /^([*_])[^*_\s].*[^*_\s]\1$/;

/** Whether a line is for the user. Straight after a fence, a quote or a label's own value, far less is the message. */
function isForUser(source: Source, line: Line, isWary: boolean): boolean {
  const field = source.field(line);
  const kind = classOf(source, line);
  if (kind === 'remark') return isWary || (!line.marker && (field?.bold ?? true));
  if (!isWary) return false;
  return (
    kind === 'box' ||
    kind === 'comment' ||
    ITALIC.test(line.content) ||
    (field !== null && (field.bold || field.term !== null) && (!line.marker || field.term !== null)) ||
    readLineHeading(source, line)?.style === 'bold' ||
    readOption(line, source.terms)?.explicit === true
  );
}

/** Where running text ends, short of the remarks after it. Labels between two fences are the message's own. */
export function proseEnd(source: Source, from: number, reach: number, isLabelled = false): number {
  const { lines } = source;
  const lastFence = lines.slice(from, reach).findLast((line) => line.role === 'fence')?.index ?? -1;
  let [end, isWary] = [stepFrom(source, from), isLabelled || classOf(source, lines[from]) === 'enclosed'];
  const isMixed = classOf(source, lines[from]) !== 'enclosed';
  for (let index = end; index < reach; index = stepFrom(source, index)) {
    const line = source.line(index);
    const kind = classOf(source, line);
    if (kind === 'blank') continue;
    const isBetweenFences = isMixed && index < lastFence && lines[end - 1]?.role === 'fence';
    if (kind !== 'enclosed' && !isBetweenFences && isForUser(source, line, isWary)) break;
    // A comment at the end is left out. One in the middle is taken out when the message is copied.
    if (kind !== 'comment') end = stepFrom(source, index);
    isWary = isLabelled || kind === 'enclosed';
  }
  return end;
}

const isSignatureLine = (source: Source, line: Line | undefined): line is Line =>
  line !== undefined &&
  (isClass(source, line, 'text', 'signOff', 'greeting') ||
    (isClass(source, line, 'field', 'routing', 'opener') && !source.field(line)?.bold));

/** The name and the contact details under a sign-off, and then each postscript. */
function signatureEnd(source: Source, signOff: Line, limit: number): number {
  const { lines } = source;
  const paragraphEnd = (first: number): number => {
    let end = first + 1;
    while (end < limit && isSignatureLine(source, lines[end])) end += 1;
    return end;
  };
  let end = paragraphEnd(signOff.index);
  for (let next; (next = nextFilled(lines, end, limit)) < limit; end = paragraphEnd(next)) {
    const isDetail = (line: Line): boolean =>
      isSignatureLine(source, line) &&
      (!line.marker || signsOff(line)) &&
      !/[.:!?。：]$|^[*_([]/.test(line.content.replace(/^\[[^\]]*\]|^\*\*[^*:]+\*\*$/, 'x')) &&
      wordCount(line.content.replace(/\S*[@/]\S*/g, '')) <= 9;
    const isSignature =
      lines.slice(next, paragraphEnd(next)).every(isDetail) &&
      !readLineHeading(source, source.line(next))?.style.startsWith('la');
    if (!isSignature && classOf(source, lines[next]) !== 'postscript') break;
  }
  return end;
}

const signsOff = ({ marker, content }: Line): boolean =>
  /^[–-]$/.test(marker ?? '') && wordCount(content) <= 2;

/** Where a letter ends, if it is signed. Up to there, a line such as "Send to:" is the letter's own. */
export function letterEnd(source: Source, greeting: number, bounds: Bounds): number | null {
  const { lines } = source;
  let signOff: Line | undefined;
  let index = greeting + 1;
  for (; index < lines.length; index = stepFrom(source, index)) {
    const line = source.line(index);
    const isNextLetter =
      isClass(source, line, 'greeting') && source.terms.opens(line.content.slice(0, 30), 'greeting');
    const isOver = signOff
      ? isClass(source, line, 'remark', 'state')
      : startsHead(source, line) && source.field(line)?.bold;
    if (leaves(source, line, bounds) || isOver || isClass(source, line, 'note', 'marker', 'tag')) break;
    if (isNextLetter && previousFilled(lines, index)?.index !== greeting) break;
    if (signOff && startsHead(source, line) && isBlank(lines[index - 1])) break;
    // In a language that we do not know, a few words and a comma above a name sign off.
    const isClosing =
      isClass(source, line, 'greeting') && wordCount(lines[index + 1]?.content || 'a b c d e') <= 4;
    if (classOf(source, line) === 'signOff' || isClosing) signOff = line;
  }
  if (!signOff) return null;
  const end = signatureEnd(source, signOff, index);
  // "Thanks!" with no name may as well stand in the middle.
  const isUnsigned = end === signOff.index + 1 && /[!.]$/.test(signOff.content);
  return isUnsigned && previousFilled(lines, signOff.index)?.index === greeting ? null : end;
}

function remarkEnd(source: Source, line: Line): number {
  const { lines } = source;
  if (/^<details/i.test(line.content)) {
    const close = lines.findIndex(
      (next) => next.index >= line.index && (/<\/details>/i.test(next.content) || next.role === 'heading'),
    );
    return lines[close]?.role === 'text' ? close + 1 : line.index + 1;
  }
  if (line.marker) return itemEnd(lines, line, lines.length);
  let end = stepFrom(source, line.index);
  if (isClass(source, line, 'state', 'note', 'comment')) return end;
  const hasValue = Boolean(source.field(line)?.value);
  for (let next; (next = lines[hasValue ? end : nextFilled(lines, end)]);) {
    const isPoint =
      next.marker && next.indent >= line.indent && isClass(source, next, 'text', 'field', 'remark', 'state');
    const isWrapped = next.index === end && !next.marker && classOf(source, next) === 'text';
    if (!isPoint && !isWrapped) break;
    end = isPoint ? itemEnd(lines, next, lines.length) : end + 1;
  }
  return end;
}

/** A label that ends in its colon, with a fence or quote under it, leads up to that and is no remark. */
function leadsOn(source: Source, line: Line): boolean {
  const below = source.lines[nextFilled(source.lines, line.index + 1)];
  const field = source.field(line);
  if (!field?.value && classOf(source, below) === 'enclosed')
    return !isClass(source, line, 'state', 'note', 'comment');
  let last = line.index;
  while (isClass(source, source.lines[last + 1], 'field', 'remark')) last += 1;
  const next = source.lines[last + 1];
  return (
    next !== undefined &&
    isClass(source, line, 'field', 'remark') &&
    isBlank(source.lines[line.index - 1]) &&
    startsHead(source, next)
  );
}

/** Where the marks and remarks after a body end. Up to `reach`, plain prose is a remark too. */
export function tailEnd(source: Source, from: number, reach: number, bounds: Bounds): number {
  const { lines } = source;
  for (let end = from; ;) {
    let index = nextFilled(lines, end);
    const afterRule = lines[nextFilled(lines, index + 1)];
    const isMarkBelow =
      isClass(source, afterRule, 'state', 'note') || source.field(afterRule)?.term === 'grounding';
    if (lines[index]?.role === 'rule' && afterRule && isMarkBelow) index = afterRule.index;
    const line = lines[index];
    if (!line || leaves(source, line, bounds) || startsHead(source, line) || leadsOn(source, line))
      return end;
    const field = source.field(line);
    const isRemark =
      isClass(source, line, 'state', 'note', 'remark', 'comment') ||
      /^<details/i.test(line.content) ||
      (line.quote === 0 && ITALIC.test(line.content)) ||
      (line.quote === 0 &&
        field !== null &&
        field.value !== '' &&
        (field.term !== null || (field.bold && !line.marker))) ||
      (index < reach && classOf(source, line) === 'text' && !line.marker && !readLineHeading(source, line));
    if (!isRemark || readOption(line, source.terms)) return end;
    end = remarkEnd(source, line);
  }
}
