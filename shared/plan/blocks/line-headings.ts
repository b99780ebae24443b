import { matchHeading } from '../../contract/classify';
import { isOneOf, PICTOGRAPH, type Field } from '../outline/fields';
import type { Heading } from '../outline/headings';
import { isBlank, nextFilled, previousFilled, type Line } from '../outline/lines';
import { readBox } from './inline/box';
import { readOption } from './inline/option-line';
import { readTaskMark } from './inline/stamp';
import { readTime } from './inline/time';
import { wordCount } from './inline/text-tests';
import { perSource, type Source } from './source';

const DECORATION = String.raw`[^\w\s*_>|"“(-]{1,8}`;
const BOLD = new RegExp(
  String.raw`^(?:${DECORATION} ?)?(\*\*|__|\*)(?!\s)([^*]{1,120}?)\1 ?[:：]?(?: ?\([^)]{1,60}\):?)?(?: ?${PICTOGRAPH}{1,6})?$`,
);
const LABEL = /^[^*`|<[]{1,48}[:：]$/;
/** Capitals, a leading emoji, or the marks that Japanese and Chinese writers put around a heading. */
const BANNER = /^(?:[^a-z*`|<[.:]{3,48}|[\u2190-\u2bff\ud83c-\ud83e【][^*`|<[.:：]{2,48})$/;
const BARE = /^[^a-z\d*_`|<[(#^~][^*`|<[.,:：;!?。、？]{2,40}$/;

function labelsAnItem(field: Field | null): boolean {
  if (!field?.term) return false;
  return field.value === ''
    ? isOneOf(field, 'options', 'recommendation', 'body', 'reply', 'decided', 'to', 'sendTo', 'subject')
    : !isOneOf(field, 'reply', 'question') && !/\d/.test(field.label);
}

function opensBlock(below: Line | undefined): boolean {
  if (!below) return false;
  const isEnclosure = below.quote > 0 || below.role === 'fence';
  return isEnclosure || below.marker !== null || below.content.startsWith('|') || !!readBox(below.content, 0);
}

/** The line of the first heading after the title. Only above it may bare words serve as headings. */
const firstSubheading = perSource(({ outline }) => {
  const [first, second] = outline.headings;
  return (first?.level === 1 ? second : first)?.from ?? Infinity;
});

/** A few plain words straight above a list, or a known heading straight above its text. */
function isBareHeading(source: Source, line: Line, text: string): boolean {
  const below = source.lines[line.index + 1];
  if (line.index > firstSubheading(source) || below?.role !== 'text' || wordCount(text) > 4) return false;
  const isOverContent = below.marker !== null || matchHeading(text, source.contract)?.extent === 'whole';
  return isBlank(source.lines[line.index - 1]) && isOverContent && !source.terms.starts(text, 'greeting');
}

function styleOf(source: Source, line: Line, text: string, below: Line | undefined): Heading['style'] | null {
  const { lines, contract } = source;
  const [, emphasis] = BOLD.exec(text) ?? [];
  const isSetOff = emphasis !== undefined || LABEL.test(text) || BANNER.test(text);
  const hasContent = below !== undefined && below.role !== 'heading' && below.role !== 'rule';
  // A bold line that is all there is under a heading may be a task, as under "The one thing".
  const isStatement = emphasis !== undefined && previousFilled(lines, line.index)?.role === 'heading';
  if (!hasContent && !isStatement) return null;
  if (emphasis && emphasis !== '*') return 'bold';
  // The other forms are common in prose, so they need a known word too.
  const match = isSetOff ? matchHeading(text, contract) : null;
  const isOverBlock = opensBlock(below);
  const isKnown =
    match !== null && (match.extent !== 'words' || (isOverBlock && text.split(' ').length <= 4));
  if (isKnown && (isOverBlock || isBlank(lines[line.index - 1]))) return 'label';
  return BARE.test(text) && isBareHeading(source, line, text) ? 'bare' : null;
}

/** A line that does a heading's job without being one: all bold, `Label:`, a banner or a few bare words. */
export function readLineHeading(source: Source, line: Line): Heading | null {
  if (line.role !== 'text' || line.contentAt > 0 || line.content.length > 200) return null;
  const { lines, terms } = source;
  const isMarked = line.content.startsWith('~~') || /\d\d:\d\d[^*]*\*\*$/.test(line.content);
  const text = (isMarked && readTaskMark(line.content, terms)?.text) || line.content;
  const [, emphasis, words = ''] = BOLD.exec(text) ?? [];
  if (!emphasis && ![LABEL, BANNER, BARE].some((form) => form.test(text))) return null;

  const isItem =
    labelsAnItem(source.field(line)) || readBox(line.content, 0) || readOption(line, terms)?.explicit;
  const isOther = isItem || /[.!。]$/.test(words) || readTime(words);
  const [above, below] = [lines[line.index - 1], lines[nextFilled(lines, line.index + 1)]];
  const standsApart = above?.role !== 'text' || above.marker !== null || opensBlock(below);
  const style = !isOther && standsApart && styleOf(source, line, text, below);
  return style
    ? { from: line.index, to: line.index + 1, level: 7, text: line.content, textAt: 0, style }
    : null;
}
