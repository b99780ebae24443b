import { matchHeading } from '../../contract/classify';
import { readOption } from '../decisions/options/line';
import { isOneOf, PICTOGRAPH } from '../fields';
import { isBlank, nextFilled, previousFilled, type Line } from '../lines';
import type { Heading } from '../outline/headings';
import type { Reading } from '../reading';
import { readBox } from '../tasks/box';
import { readDoneMark } from '../tasks/done-mark';
import { startsWithTime } from './schedule';

const DECORATION = String.raw`[^\w\s*_>|"“(-]{1,8}`;
const BOLD = new RegExp(
  String.raw`^(?:${DECORATION} ?)?(\*\*|__|\*)(?!\s)([^*]{1,120}?)\1 ?[:：]?(?: ?\([^)]{1,60}\):?)?(?: ?${PICTOGRAPH}{1,6})?$`,
);
const LABEL = /^[^*`|<[]{1,48}[:：]$/;
/** Capitals, a leading emoji, or the marks that Japanese and Chinese writers put around a heading. */
const BANNER = /^(?:[^a-z*`|<[.:]{3,48}|[\u2190-\u2bff\ud83c-\ud83e【][^*`|<[.:：]{2,48})$/;

/** A line that does a heading's job without being one: all bold, `Label:` or a banner. */
export function readLineHeading(reading: Reading, line: Line): Heading | null {
  if (line.role !== 'text' || line.contentAt > 0 || line.content.length > 200 || readBox(line.content, 0))
    return null;
  const { lines, terms } = reading;
  const text = line.content.startsWith('~~') ? (readDoneMark(line.content, terms)?.text ?? '') : line.content;
  const [, emphasis, words = ''] = BOLD.exec(text) ?? [];
  if (!emphasis && !LABEL.test(text) && !BANNER.test(text)) return null;

  const field = reading.field(line);
  const isItemLabel =
    field?.term &&
    (field.value !== ''
      ? !isOneOf(field, 'reply', 'question') && !/\d/.test(field.label)
      : isOneOf(field, 'options', 'recommendation', 'body', 'reply', 'decided', 'to', 'sendTo', 'subject'));
  if (isItemLabel || /[.!。]$/.test(words) || startsWithTime(words) || readOption(line, terms)?.explicit)
    return null;

  const [above, below] = [lines[line.index - 1], lines[nextFilled(lines, line.index + 1)]];
  const opensBlock = Boolean(
    below?.marker ||
    below?.quote ||
    below?.role === 'fence' ||
    below?.content.startsWith('|') ||
    readBox(below?.content ?? '', 0),
  );
  const standsApart = isBlank(above) || above?.role !== 'text' || above.marker !== null || opensBlock;
  const hasContent = below !== undefined && below.role !== 'heading' && below.role !== 'rule';
  // A bold line that is all there is under a heading may be a task, as under "The one thing".
  const isStatement = previousFilled(lines, line.index)?.role === 'heading';
  if (!standsApart || !(hasContent || (isStatement && emphasis))) return null;

  const heading = { from: line.index, to: line.index + 1, level: 7, text: line.content, textAt: 0 };
  if (emphasis && emphasis !== '*') return { ...heading, style: 'bold' };
  // These are common in prose, so they need a known word too.
  const match = matchHeading(text, reading.contract);
  const isKnown = match !== null && (match.extent !== 'words' || (opensBlock && text.split(' ').length <= 4));
  return isKnown && (opensBlock || isBlank(above)) ? { ...heading, style: 'label' } : null;
}
