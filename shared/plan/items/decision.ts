import { fold } from '../../contract/fold';
import type { Box } from '../blocks/inline/box';
import { joinWrapped, plainOf } from '../blocks/inline/plain';
import { isQuestion } from '../blocks/inline/text-tests';
import type { Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { unescapeCell, type Cell } from '../blocks/tables';
import {
  answerOn,
  blankOn,
  isMark,
  readAnswer,
  readSlot,
  toolSlotOn,
  type Answer,
} from '../candidates/decisions/answer';
import { withAskInBold } from '../candidates/decisions/asking';
import type { OptionSpan } from '../candidates/decisions/options/group';
import { findRecommended, withoutFlag } from '../candidates/decisions/recommendation';
import { labelledCells, splitQuestionCell } from '../candidates/decisions/rows';
import { asks, type DecisionCandidate } from '../candidates/decisions/unit';
import { joinKeys } from '../choice';
import { innerPrefix, isBlank, shifted, textOf, withContent, type Line, type Range } from '../outline/lines';
import { UNNAMED, type DecisionEntry } from './entry';
import {
  cellOpening,
  cutOfLine,
  endOfParagraph,
  endOfStack,
  lineAfter,
  notesIn,
  notesInCell,
  paragraphAfter,
  type DecisionSite,
  type MarkSpot,
} from './sites';
import { suggestedAnswers } from './suggested';

/** What stands around the options, and how it is answered so far. */
interface Setting extends Pick<DecisionSite, 'opening' | 'notes' | 'slot' | 'blank'> {
  before: Line[];
  after: Line[];
  /** The words of its mark, and where that stands. */
  mark: { value: string; cut: Range } | null;
  isShown(line: Line): boolean;
}

function questionKey(question: string): string {
  return fold(question.replace(/^\W*\d+[.)]\s/, '')) || question;
}

/** The spot for a mark straight under the question, or under the lines stacked with it. */
function openingOf({ lines }: Source, { shape, question, first, from, to }: DecisionCandidate): MarkSpot {
  const last = question.at(-1);
  if (shape === 'section' || !last) return paragraphAfter(lines, lines[from - 1] as Line);
  const prefix = innerPrefix(first);
  if (first.marker) return lineAfter(endOfParagraph(lines, last, to), prefix);
  const below = lines[last.index + 1];
  if (shape === 'fenced' || !below?.content || below.marker || below.role !== 'text')
    return paragraphAfter(lines, last, prefix);
  const end = endOfStack(lines, last, to);
  return lines[end.index + 1]?.role === 'text' ? lineAfter(end, prefix) : paragraphAfter(lines, end, prefix);
}

/**
 * The spot for a mark below the question's details, so that it does not split them off. Null if the options
 * are labelled.
 */
function closingOf(source: Source, candidate: DecisionCandidate): MarkSpot | null {
  const { shape, group, first, question, content, from, to } = candidate;
  const hasParts = content.some(({ type }) => type === 'heading');
  const isLabelled = group !== null && !group.implied && !group.isByUser;
  if (!['block', 'section'].includes(shape) || isLabelled || hasParts) return null;
  const last = source.lines.slice(from, to).findLast((line) => !isBlank(line) && !isMark(source, line));
  if (!last || question.includes(last)) return null;
  const prefix = shape === 'section' ? '' : innerPrefix(first);
  const spot = paragraphAfter(source.lines, last, prefix);
  // The next item of a list needs no blank line above it.
  return first.marker && source.lines[last.index + 1]?.marker ? { ...spot, trail: '' } : spot;
}

/** The words that ask: its own, or those of the one question below a title that asks nothing. */
function askedIn(source: Source, { texts, plain, content }: DecisionCandidate): string {
  const own = texts.length > 1 ? plainOf(texts.join(' ')) : plain;
  const below = isQuestion(own) ? [] : content.filter((block) => asks(source, block));
  return below.length > 0 ? plainOf(textOf(below.flatMap(({ lead }) => lead))) : own;
}

function settingOfRow(source: Source, { row }: DecisionCandidate & { row: object }): Setting {
  const cell = row.cells[row.at] as Cell;
  const { marks } = splitQuestionCell(source, cell);
  const mark = marks.find(({ label }) => source.terms.is(label, 'decided')) ?? null;
  const before = labelledCells(row.table, row, row.at).map((text) =>
    withContent(row.line, unescapeCell(text)),
  );
  const notes = notesInCell(marks.filter((other) => other !== mark));
  return {
    before,
    after: [],
    mark,
    notes,
    opening: cellOpening(cell),
    slot: null,
    blank: null,
    isShown: () => true,
  };
}

function settingOf(source: Source, candidate: DecisionCandidate): Setting {
  const { group, question, omit, from, to } = candidate;
  const isAsking = (index: number): boolean => question.some((line) => line.index === index);
  const all = source.lines.slice(from, to).filter(({ index }) => !isAsking(index));
  const slot = candidate.slot ?? all.map((line) => toolSlotOn(source, line)).find(Boolean) ?? null;
  const answers = all.filter((line) => line !== slot?.line && answerOn(source, line) !== null);
  const markLine = answers.find(({ content }) => /\d\d:\d\d/.test(content)) ?? answers[0];
  const blank = all.map((line) => blankOn(source, line)).find(Boolean) ?? null;
  const ours = [markLine, slot?.line, blank?.line, ...omit];
  const isShown = (line: Line): boolean => !ours.includes(line) && !source.isNote(line);

  const before = all.filter(({ index }) => index < (group?.from ?? to));
  const after = all.filter(({ index }) => index >= (group?.to ?? to));
  if (group?.before && !isAsking(group.from)) before.push(withContent(source.line(group.from), group.before));
  if (group?.after) after.unshift(withContent(source.line(group.from), group.after));
  const mark = markLine
    ? { value: answerOn(source, markLine) ?? '', cut: cutOfLine(source.lines, markLine) }
    : null;
  const notes = notesIn(source, from === to ? source.lines.slice(from, from + 2) : all);
  return {
    before: before.filter(isShown),
    after: after.filter(isShown),
    mark,
    notes,
    opening: openingOf(source, candidate),
    slot,
    blank,
    isShown,
  };
}

/** A bare "**Option A**" has its words on the line below. */
function optionOf(
  source: Source,
  option: OptionSpan,
  isRecommended: boolean,
  { isShown }: Setting,
): DecisionEntry['options'][number] {
  const words = isRecommended ? withoutFlag(option.text, source.terms) : option.text;
  const [next] = option.details;
  const below = !fold(words) && next?.role === 'text' && !next.marker ? next : null;
  const title = below ? `${words} ${below.content}` : words || `Option ${option.key}`;
  return { title, details: option.details.slice(below ? 1 : 0).filter(isShown) };
}

function answerOf(
  source: Source,
  { group, settled }: DecisionCandidate,
  setting: Setting,
  options: OptionSpan[],
): Answer | null {
  const ownKey = group?.options.find((option) => !options.includes(option))?.key;
  if (setting.slot?.written) return readSlot(setting.slot.written, options, ownKey);
  if (setting.mark) return readAnswer(setting.mark.value, options, source.terms);
  const ticked = options.filter(({ box }) => box?.ticked).map(({ key }) => key);
  const status = settled?.tail.replace(/\*/g, '').trim() || null;
  return ticked.length > 0 || settled ? { answer: joinKeys(ticked) || 'Resolved', status } : null;
}

/** A last row called Custom or Other only says that free text is welcome, as it is in every decision. */
function isOwnAnswer({ terms }: Source, { text }: OptionSpan, i: number, all: OptionSpan[]): boolean {
  return i === all.length - 1 && i >= 2 && terms.is(plainOf(text).replace(/[(:—–].*| - .*/, ''), 'ownAnswer');
}

export function decisionEntry(source: Source, candidate: DecisionCandidate, region: Region): DecisionEntry {
  const { shape, group, row, texts, settled, first, block, plain } = candidate;
  const setting = row ? settingOfRow(source, { ...candidate, row }) : settingOf(source, candidate);
  const all = group?.options ?? [];
  const spans = all.filter((...option) => !isOwnAnswer(source, ...option));
  const prose = [...texts, ...[...setting.before, ...setting.after].map(({ content }) => content)].filter(
    Boolean,
  );
  const recommended = findRecommended(
    prose.map((text, i) => `${text} ${/[:：]\W*$|^#/.test(text) ? (prose[i + 1] ?? '') : ''}`),
    spans,
    source.terms,
  );
  const drawn = all.map((option) => optionOf(source, option, option.key === recommended, setting));
  const keyed = drawn.map(({ title, details }, i) => ({
    key: (all[i] as OptionSpan).key,
    text: plainOf(unescapeCell(title)),
    detailText: details.flatMap(({ content }) => plainOf(content) || []).join(' '),
  }));
  const particularsOf = (options: typeof keyed): string =>
    options.length > 0 || shape !== 'section'
      ? options.map(({ key, text }) => (row ? text : `${key} ${text}`)).join('\n')
      : prose.slice(1).join('\n');
  const options = keyed.slice(0, spans.length);
  const own = drawn
    .slice(spans.length)
    .flatMap(({ title, details }) => [withContent(first, title), ...details]);
  const number = row && row.at > 0 && /^\d+$/.test(row.cells[0]?.text ?? '') ? `${row.cells[0]?.text}. ` : '';
  const isNumberedAbove = shape === 'section' && candidate.question.length > 0;
  const firstLine = shape === 'inline' ? first.content : shape === 'block' && joinWrapped(texts);
  const formerQuestion = isNumberedAbove ? region.name : firstLine && plainOf(firstLine);
  const { opening, notes, slot, blank, mark } = setting;
  const table = row && block ? { from: block.from, to: block.to } : null;
  const below = table?.to ?? candidate.to + (candidate.from === candidate.to && notes.length > 0 ? 2 : 0);
  return {
    item: {
      type: 'decision',
      ...UNNAMED,
      question: plain,
      options,
      recommended,
      suggested:
        options.length > 0 ? [] : suggestedAnswers(source.terms, askedIn(source, candidate), row !== null),
      many: options.length > 1 && prose.some((text) => source.terms.within(text, 'pickMany')),
      ...(answerOf(source, candidate, setting, spans) ?? { answer: null, status: null }),
      notes: notes.map(({ text }) => text),
      line: first.index + 1,
    },
    site: {
      type: 'decision',
      opening,
      closing: row ? null : closingOf(source, candidate),
      noteOpening: opening,
      cuts: [...(mark ? [mark.cut] : []), ...shifted(settled?.cuts ?? [], candidate.textStart)],
      boxes: new Map(spans.flatMap(({ key, box }): [string, Box][] => (box ? [[key, box]] : []))),
      slot,
      blank,
      notes,
    },
    from: table?.to ?? candidate.from,
    to: below,
    region,
    content: questionKey(plain),
    particulars: particularsOf(options),
    former: [
      { particulars: particularsOf(keyed), ...(formerQuestion && { content: questionKey(formerQuestion) }) },
    ],
    ownsHeading: shape === 'section',
    title: isNumberedAbove
      ? `${region.label}: ${joinWrapped(texts)}`
      : number + (row ? unescapeCell(texts[0] ?? '') : withAskInBold(source.terms, joinWrapped(texts))),
    context: setting.before,
    options: drawn.slice(0, spans.length),
    remarks: [...own, ...setting.after],
    table,
    parent: null,
    children: [],
  };
}
