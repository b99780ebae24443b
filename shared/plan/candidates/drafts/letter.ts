import { wordCount } from '../../blocks/inline/wording';
import { realRegionOf } from '../../blocks/regions';
import { readLineHeading } from '../../blocks/line-headings';
import type { Source } from '../../blocks/source';
import { isBlank, nextFilled, previousFilled, type Line } from '../../outline/lines';
import { classOf, isClass } from './classes';
import { leaves, startsHead, stepFrom, type Bounds } from './reach';

/** A name, or a plain label such as "Phone:". */
function maySign(source: Source, line: Line | undefined): line is Line {
  if (isClass(source, line, 'field', 'routing', 'opener')) return !source.field(line)?.bold;
  return isClass(source, line, 'text', 'signOff', 'greeting');
}

/** A name, a title or a way to get in touch: no sentence, and no remark in brackets or italics. */
function isContactDetail(source: Source, line: Line): boolean {
  const { marker, content } = line;
  if (!maySign(source, line) || readLineHeading(source, line)?.style === 'label') return false;
  if (marker) return /^[–-]$/.test(marker) && wordCount(content) <= 2;
  const isSentence = /[.:!?。：]$|^[*_([]/.test(content.replace(/^\[[^\]]*\]|^\*\*[^*:]+\*\*$/, 'x'));
  return !isSentence && wordCount(content.replace(/\S*[@/]\S*/g, '')) <= 9;
}

/** The name and the contact details under a sign-off, and then each postscript. */
function signatureEnd(source: Source, signOff: Line, limit: number): number {
  const { lines } = source;
  const paragraphEnd = (first: number): number => {
    let end = first + 1;
    while (end < limit && maySign(source, lines[end])) end += 1;
    return end;
  };
  let end = paragraphEnd(signOff.index);
  for (let next; (next = nextFilled(lines, end, limit)) < limit; end = paragraphEnd(next)) {
    const isSignature = lines.slice(next, paragraphEnd(next)).every((line) => isContactDetail(source, line));
    if (!isSignature && classOf(source, lines[next]) !== 'postscript') break;
  }
  return end;
}

/** In a language that we do not know, a few words and a comma above a name sign off. */
function closes(source: Source, line: Line): boolean {
  const name = source.lines[line.index + 1]?.content ?? '';
  const isOverName = name !== '' && wordCount(name) <= 4;
  return classOf(source, line) === 'signOff' || (classOf(source, line) === 'greeting' && isOverName);
}

function startsNextLetter(source: Source, line: Line, greeting: number): boolean {
  const greets = classOf(source, line) === 'greeting' && source.terms.opens(line.content, 'greeting');
  return greets && previousFilled(source.lines, line.index)?.index !== greeting;
}

/** Before the sign-off, a line such as "Send to:" is the letter's own, unless it is bold. */
function endsLetter(source: Source, line: Line, isSigned: boolean): boolean {
  if (isClass(source, line, 'note', 'marker', 'tag')) return true;
  if (isSigned && isClass(source, line, 'remark', 'state')) return true;
  const isSetOff = isSigned ? isBlank(source.lines[line.index - 1]) : source.field(line)?.bold === true;
  return isSetOff && startsHead(source, line);
}

/** A long letter may have headings, deeper than the section that it stands in. None of them speaks to the user. */
function isOwnHeading({ terms }: Source, line: Line, { region }: Bounds): boolean {
  const [, hashes = '', words = ''] = (line.role === 'heading' && /^(#+) (.*)/.exec(line.content)) || [];
  const { heading, isIntro } = realRegionOf(region);
  if (isIntro || !heading || heading.level === 1 || hashes.length <= heading.level) return false;
  return !terms.opens(words, 'remark', 'grounding') && !terms.within(words, 'message', 'variant');
}

/** Where a letter ends, if it is signed. */
export function letterEnd(source: Source, greeting: number, bounds: Bounds): number | null {
  const { lines } = source;
  let signOff: Line | undefined;
  let index = greeting + 1;
  for (; index < lines.length; index = stepFrom(source, index)) {
    const line = source.line(index);
    if (!signOff && isOwnHeading(source, line, bounds)) continue;
    const isOver = leaves(source, line, bounds) || endsLetter(source, line, signOff !== undefined);
    if (isOver || startsNextLetter(source, line, greeting)) break;
    if (closes(source, line)) signOff = line;
  }
  if (!signOff) return null;
  const end = signatureEnd(source, signOff, index);
  // "Thanks!" straight after the greeting, with no name under it, is only how the letter starts.
  const isUnsigned = end === signOff.index + 1 && /[!.]$/.test(signOff.content);
  return isUnsigned && previousFilled(lines, signOff.index)?.index === greeting ? null : end;
}
