import { fold } from '../../contract/fold';
import { innerPrefix, withContent, type Line } from '../lines';
import { nameOf, renderInline, renderWrapped } from '../markdown/inline';
import type { Found, Reading } from '../reading';
import type { Rich } from '../rich';
import type { Region } from '../sections/region';
import {
  cutOfLine,
  lineAfter,
  paragraphAfter,
  shifted,
  type Box,
  type DoneMark,
  type Opening,
} from '../sites';
import { readDoneMark } from '../tasks/done-mark';
import { renderWithTasks } from '../tasks/index';
import type { Decision, DecisionOption } from '../types';
import { answerOn, findRecommended, readAnswer, recommendedFlag } from './answer';
import type { OptionSpan } from './options/group';
import type { Unit } from './unit';

interface Asked {
  first: Line;
  /** Markdown, a string for each line. */
  texts: string[];
  /** Where the first of them starts in the file. */
  start: number;
  opening: Opening;
}

function askedBy(reading: Reading, { heading }: Region, { question, group }: Unit): Asked {
  const [first] = question;
  const last = question.at(-1);
  if (!first || !last) {
    const line = reading.line(heading?.from ?? 0);
    return {
      first: line,
      texts: [heading?.text ?? ''],
      start: line.start + (heading?.textAt ?? 0),
      opening: paragraphAfter(reading.line((heading?.to ?? 1) - 1)),
    };
  }
  const texts = question.map((line) => (line.index === group?.from ? (group.before ?? '') : line.content));
  const opening = (first.marker ? lineAfter : paragraphAfter)(last, innerPrefix(first));
  return { first, texts, start: first.start + first.contentAt, opening };
}

/** A question may be struck or marked "resolved". In a heading, a tick alone is decoration. */
function settledMark({ terms }: Reading, text: string, isHeading: boolean): DoneMark | null {
  const mark = readDoneMark(text, terms);
  return mark && (!isHeading || mark.struck || fold(mark.lead + mark.tail)) ? mark : null;
}

export function questionKey(question: string): string {
  return fold(question.replace(/^\W*\d+[.)]\s/, '')) || question;
}

function drawOption(
  option: OptionSpan,
  isRecommended: boolean,
  draw: (lines: Line[]) => Rich[],
  reading: Reading,
): DecisionOption {
  const words = isRecommended
    ? option.text.replace(recommendedFlag(reading.terms), (flag) =>
        flag.split('**').length === 2 ? '**' : '',
      )
    : option.text;
  // A bare "**Option A**" has its words on the line below.
  const below =
    !fold(words) && option.details[0]?.role === 'text' && !option.details[0].marker
      ? option.details[0]
      : null;
  const title = renderInline(below ? `${words} ${below.content}` : words || `Option ${option.key}`);
  return { key: option.key, text: nameOf(title), title, details: draw(option.details.slice(below ? 1 : 0)) };
}

/** `omit` is syntax with nothing to show, such as the colons around a question block. */
export function addDecision(
  reading: Reading,
  region: Region,
  unit: Unit,
  omit: Line[] = [],
): Found<Decision> {
  const { terms, lines } = reading;
  const { group } = unit;
  const spans = group?.options ?? [];
  const asked = askedBy(reading, region, unit);
  const all = lines.slice(unit.from, unit.to).filter((line) => !unit.question.includes(line));
  const markLine = all.find((line) => answerOn(reading, line) !== null);
  const draw = (some: Line[]): Rich[] =>
    renderWithTasks(
      { reading, region, unboxed: false },
      some.filter((line) => line !== markLine && !reading.isNote(line) && !omit.includes(line)),
    );

  const before = all.filter((line) => line.index < (group?.from ?? unit.to));
  const after = all.filter((line) => line.index >= (group?.to ?? unit.to));
  if (group?.before && !unit.question.includes(reading.line(group.from)))
    before.push(withContent(reading.line(group.from), group.before));
  if (group?.after) after.unshift(withContent(reading.line(group.from), group.after));

  const struck = settledMark(reading, asked.texts[0] ?? '', unit.question.length === 0);
  const title = renderWrapped([struck?.text ?? asked.texts[0] ?? '', ...asked.texts.slice(1)]);
  const prose = [
    ...asked.texts,
    ...[...before, ...after]
      .filter((line) => line !== markLine && !reading.isNote(line))
      .map((line) => line.content),
  ].filter(Boolean);
  const recommended = findRecommended(
    prose.map((text, i) => `${text} ${/[:：]\W*$|^#/.test(text) ? (prose[i + 1] ?? '') : ''}`),
    spans,
    terms,
  );
  const options = spans.map((option) => drawOption(option, option.key === recommended, draw, reading));

  const boxes = new Map(spans.flatMap(({ key, box }): [string, Box][] => (box ? [[key, box]] : [])));
  const ticked = [...boxes].filter(([, box]) => box.ticked).map(([key]) => key);
  const written = markLine && readAnswer(answerOn(reading, markLine) ?? '', spans, terms);
  const question = nameOf(title);
  return reading.add<Decision>(
    {
      type: 'decision',
      question,
      title,
      context: draw(before),
      options,
      remarks: draw(after),
      recommended,
      answer: written?.answer ?? (ticked.join(', ') || (struck ? 'Resolved' : null)),
      status: written?.status ?? (struck?.tail.replace(/\*/g, '').trim() || null),
      line: asked.first.index + 1,
    },
    {
      region,
      content: questionKey(question),
      particulars:
        options.length > 0
          ? options.map(({ key, text }) => `${key} ${text}`).join('\n')
          : unit.question.length > 0
            ? ''
            : prose.slice(1).join('\n'),
      site: {
        type: 'decision',
        opening: asked.opening,
        cuts: [
          ...(markLine ? [cutOfLine(lines, markLine)] : []),
          ...shifted(struck?.cuts ?? [], asked.start),
        ],
        boxes,
        notes: reading.notesIn(all),
        noteOpening: asked.opening,
      },
    },
  );
}
