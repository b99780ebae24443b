import type { Terms } from '../../contract/terms';
import { readField } from './fields';
import type { Heading } from './headings';
import type { Outline } from './index';
import { closesLetter, opensLetter } from './letters';
import { unindentedLine, type Line, type Span } from './lines';

/** An outermost section with all that stands under it. What it holds does not depend on what the others hold. */
export interface Chapter extends Span {
  heading: Heading;
}

const MAY_BE_NUMBERED = /\d(?:[.)]|\ufe0f?\u20e3| ?[:—–-] )|#\d/;

/** "Subject" and "Body" are parts of one message. */
function joinsOthers({ text }: Heading, terms: Terms): boolean {
  return terms.within(text, 'subject') || terms.is(text, 'body', 'reply');
}

/** A letter that is signed in a chapter and greeted above it runs across that chapter's heading. */
function endsEarlierLetter(lines: Line[], terms: Terms): boolean {
  const first = lines.find((line) => opensLetter(line, terms) || closesLetter(line, terms));
  return first !== undefined && !opensLetter(first, terms);
}

/** The file's first heading, and what stands under it before the first chapter, is its opening. */
export function chaptersOf({ headings, lines }: Outline, terms: Terms): Chapter[] {
  const [first, ...others] = headings;
  // A title that asks may have the sections below it as its options.
  if (!first || /[?？]/.test(first.text)) return [];
  let outermost = first.level === 1 && others.every(({ level }) => level > 1) ? Infinity : first.level;
  const starts: Heading[] = [];
  for (const heading of others) {
    if (heading.level > outermost) continue;
    if (lines[heading.from]?.indent || joinsOthers(heading, terms)) return [];
    outermost = heading.level;
    starts.push(heading);
  }
  const chapters = starts.map((heading, i) => ({
    heading,
    from: heading.from,
    to: starts[i + 1]?.from ?? lines.length,
  }));
  // A file that opens with a Subject is one mail, and its sections may be parts of it.
  const isMail = lines.slice(0, starts[0]?.from).some((line) => readField(line, terms)?.term === 'subject');
  return isMail || chapters.some(({ from, to }) => endsEarlierLetter(lines.slice(from, to), terms))
    ? []
    : chapters;
}

/**
 * A file's lines with every chapter blanked except those at `positions`. A heading is kept if it ends a
 * chapter that is read, or may be numbered, since numbered headings are weighed as one list.
 */
export function withOnly(lines: Line[], chapters: Chapter[], positions: number[]): Line[] {
  const left = [...lines];
  for (const [position, { heading, from, to }] of chapters.entries()) {
    if (positions.includes(position)) continue;
    const isKept = position === 0 || positions.includes(position - 1) || MAY_BE_NUMBERED.test(heading.text);
    for (let index = isKept ? heading.to : from; index < to; index += 1)
      left[index] = unindentedLine('', index, (lines[index] as Line).start);
  }
  return left;
}

const reachOf = ({ fences, comments }: Outline, index: number): number =>
  ((fences.get(index) ?? comments.get(index))?.to ?? index) - index;

/** Whether two spans are the same text, and were scanned alike: a fence that is far away can change that. */
export function isSameSpan(a: Outline, inA: Span, b: Outline, inB: Span): boolean {
  if (inA.to - inA.from !== inB.to - inB.from) return false;
  for (let i = inA.from, j = inB.from; i < inA.to; i += 1, j += 1) {
    const { raw, role } = a.lines[i] as Line;
    if (raw !== b.lines[j]?.raw || role !== b.lines[j]?.role) return false;
    if (role !== 'fence' && role !== 'comment') continue;
    if (reachOf(a, i) !== reachOf(b, j) || a.fences.get(i)?.closed !== b.fences.get(j)?.closed) return false;
  }
  return true;
}
