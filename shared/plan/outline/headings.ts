import { matchHeading } from '../../contract/classify';
import type { Terms } from '../../contract/terms';
import { readField } from './fields';
import { isBlank, type Line, type Span } from './lines';

export interface Heading extends Span {
  /** 7 for a line that serves as a heading. */
  level: number;
  /** Markdown, without the hashes. */
  text: string;
  /** Where `text` starts in its line. */
  textAt: number;
  /** `unspaced` is `##Tasks`. */
  style: 'atx' | 'unspaced' | 'setext' | 'bold' | 'label' | 'bare';
}

const ATX = /^( {0,3})(#{1,6})(?!#)([ \t]*)/;

export function readHashHeading(lines: Line[], line: Line): Heading | null {
  if (!line.content.startsWith('#')) return null;
  const [lead, indent, hashes, space] = ATX.exec(line.text) ?? [];
  if (!lead || !hashes) return null;
  const text = line.text
    .slice(lead.length)
    .trimEnd()
    .replace(/[ \t]#+$/, '')
    .trimEnd();
  const { index: from } = line;
  const heading: Heading = {
    from,
    to: from + 1,
    level: hashes.length,
    text,
    textAt: lead.length,
    style: 'atx',
  };
  if (space || !text) return heading;
  // One hash and no space is usually a channel, a tag or an issue number.
  const standsApart = isBlank(lines[line.index - 1]) && /^[^a-z\d!][^#]{0,60}$/.test(text);
  const isTitle = line.index === 0 && text.includes(' ');
  const isHeading = hashes.length > 1 || (standsApart && (isTitle || matchHeading(text)?.extent === 'whole'));
  return isHeading && !indent ? { ...heading, style: 'unspaced' } : null;
}

/** Whether the line below is one that CommonMark takes for an underline. */
export function isUnderlined(lines: Line[], line: Line): boolean {
  return (
    line.contentAt === 0 &&
    !line.text.startsWith('|') &&
    /^(={2,}|-{2,})\s*$/.test(lines[line.index + 1]?.text ?? '')
  );
}

/** Agents often put a rule straight under a sentence, so dashes underline only what reads as a heading. */
export function readUnderlinedHeading(
  lines: Line[],
  line: Line,
  hasHashHeadings: boolean,
  terms: Terms,
): Heading | null {
  const underline = lines[line.index + 1]?.content ?? '';
  const above = lines[line.index - 1];
  if (above?.role === 'text' || line.content.length > 100) return null;
  const level = underline.startsWith('=') ? 1 : 2;
  const field = readField(line, terms);
  const isSentence = /[.!。>]$/.test(line.content) || (field?.value && (field.bold || field.term));
  const isFitted = underline.length > 3 && Math.abs(underline.length - line.content.length) <= 3;
  const looksLikeOne = isFitted || !hasHashHeadings || matchHeading(line.content)?.extent === 'whole';
  const isHeading = level === 1 || (!isSentence && looksLikeOne);
  return isHeading
    ? { from: line.index, to: line.index + 2, level, text: line.content, textAt: 0, style: 'setext' }
    : null;
}
