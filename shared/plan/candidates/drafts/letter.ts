import { matchHeading } from '../../../contract/classify';
import { wordCount } from '../../blocks/inline/text-tests';
import { realRegionOf } from '../../blocks/regions';
import { readLineHeading } from '../../blocks/line-headings';
import type { Source } from '../../blocks/source';
import { closesLetter, opensLetter } from '../../outline/letters';
import { isBlank, nextFilled, previousFilled, type Line } from '../../outline/lines';
import { classOf, isClass } from './classes';
import { leaves, startsHead, stepFrom, type Bounds } from './reach';

/** Whether a line could be part of a signature: a name, or a plain label such as "Phone:". */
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

/** A postscript, or the line that tells the reader how to stop such mail. */
function isAfterword(source: Source, line: Line): boolean {
  const { terms } = source;
  const offersWayOut = terms.within(line.content, 'optOut') && !terms.within(line.content, 'aboutDraft');
  return classOf(source, line) === 'postscript' || (classOf(source, line) === 'text' && offersWayOut);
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
    if (!isSignature && !isAfterword(source, source.line(next))) break;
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

export interface LetterBounds extends Bounds {
  isGreeted?: boolean;
}

/** Whether a heading could be part of a letter. "Notes" and "Email 2" never are. */
function mayHeadPart({ terms }: Source, words: string): boolean {
  const isRemark = terms.opens(words, 'noteWord', 'grounding', 'private') || terms.ends(words, 'noteWord');
  const isAnother = wordCount(words) <= 6 && terms.within(words, 'message', 'variant', 'subject', 'body');
  return !isRemark && !isAnother;
}

/**
 * Whether a heading is under the draft's section or beside it. Under a plan's title, every heading is beside
 * it.
 */
function depthOf({ terms, outline }: Source, line: Line, { region }: Bounds): 'under' | 'beside' {
  const level = outline.headings.find(({ from }) => from === line.index)?.level ?? 1;
  const { heading, name } = realRegionOf(region);
  const isPlanTitle = heading?.level === 1 && terms.within(name, 'plan', 'planFile');
  return level > (heading?.level ?? 1) && !isPlanTitle ? 'under' : 'beside';
}

const headingWords = ({ content }: Line): string => content.replace(/^#+ */, '');

/** "Email 2" and "Subject" start another message, and "Notes" speaks to the user, even above a sign-off. */
function headsAnother({ terms }: Source, words: string): boolean {
  const [name = ''] = words.replace(/#?\d+|\b[A-Z]\b/g, ' ').split(/[:：—–(]| - /);
  const isNamed = terms.ends(name, 'message', 'variant', 'subject') || terms.is(name, 'body');
  return (isNamed && wordCount(name) <= 4) || terms.opens(words, 'private', 'grounding', 'noteHeading');
}

/** A rule or a heading that a long mail may have in it, if a sign-off follows. */
function isOwnDivider(source: Source, line: Line, bounds: LetterBounds): boolean {
  if (bounds.floor > 0 || !(bounds.isGreeted || bounds.hasSubject)) return false;
  if (line.role !== 'heading') return line.role === 'rule';
  const words = headingWords(line);
  if (bounds.isGreeted ? headsAnother(source, words) : !mayHeadPart(source, words)) return false;
  if (depthOf(source, line, bounds) === 'under') return true;
  const match = matchHeading(words);
  const headsItems = match?.extent === 'whole' && ['tasks', 'decisions', 'drafts'].includes(match.kind);
  return bounds.isGreeted === true && bounds.hasSubject === true && !headsItems;
}

/** Whether a line after a rule or heading shows that the letter is over and the plan has resumed. */
function resumesPlan(source: Source, line: Line): boolean {
  return isClass(source, line, 'state') || startsHead(source, line) || opensLetter(line, source.terms);
}

/** Where a letter ends, if it is signed. Up to its sign-off, it may have rules and headings of its own. */
export function letterEnd(source: Source, greeting: number, bounds: LetterBounds): number | null {
  const { lines } = source;
  let signOff: Line | undefined;
  let [isDivided, isBeside] = [false, false];
  const isUnderTitle = (realRegionOf(bounds.region).heading?.level ?? 1) === 1;
  let index = greeting + 1;
  for (; index < lines.length; index = stepFrom(source, index)) {
    const line = source.line(index);
    if (!signOff && isOwnDivider(source, line, bounds)) {
      isDivided = true;
      isBeside ||= line.role === 'rule' || depthOf(source, line, bounds) === 'beside';
      continue;
    }
    const isOver = leaves(source, line, bounds) || endsLetter(source, line, signOff !== undefined);
    if (isOver || startsNextLetter(source, line, greeting)) break;
    if (isDivided && !signOff && resumesPlan(source, line)) break;
    if (isBeside && !signOff && classOf(source, line) === 'box') break;
    // Outside the letter's own section, only a known sign-off proves that the letter reaches this far.
    const isFar = isBeside || (isDivided && isUnderTitle);
    if (isFar ? closesLetter(line, source.terms) : closes(source, line)) signOff = line;
  }
  if (!signOff) return null;
  const end = signatureEnd(source, signOff, index);
  // "Thanks!" straight after the greeting, with no name under it, is only how the letter starts.
  const isUnsigned = end === signOff.index + 1 && /[!.]$/.test(signOff.content);
  if (isDivided && end === signOff.index + 1 && !/[,，] ?\S|。$|^[—–-]/.test(signOff.content)) return null;
  return isUnsigned && previousFilled(lines, signOff.index)?.index === greeting ? null : end;
}

/** How far an unsigned message could go on from `from`, through rules and the headings under its own. */
export function continuationEnd(source: Source, from: number, bounds: Bounds): number {
  const { lines } = source;
  // Under the title, sections are read apart unless the file is a mail.
  const mayHaveHeadings = (realRegionOf(bounds.region).heading?.level ?? 1) > 1 || bounds.hasSubject;
  const isOwnHeading = (line: Line): boolean =>
    depthOf(source, line, bounds) === 'under' && mayHeadPart(source, headingWords(line));
  let end = from;
  let divider: Line | undefined;
  for (let index = from; index < lines.length && bounds.floor === 0; index = stepFrom(source, index)) {
    const line = source.line(index);
    if (isBlank(line)) continue;
    if (line.role === 'heading' && !(mayHaveHeadings && isOwnHeading(line))) break;
    if (isClass(source, line, 'heading', 'rule')) {
      divider = line;
      continue;
    }
    if (!divider || resumesPlan(source, line) || isClass(source, line, 'box', 'note', 'marker', 'tag')) break;
    // What follows a closing rule is for the user, unless it is plain prose.
    const isAfterRule = divider.role === 'rule' && divider.index >= end;
    if (isAfterRule && (classOf(source, line) !== 'text' || /^[*_(]/.test(line.content))) break;
    end = stepFrom(source, index);
  }
  return end;
}
