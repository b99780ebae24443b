import { isOneOf } from '../fields';
import { itemEnd, nextFilled, type Line, type Span } from '../lines';
import type { Reading } from '../reading';
import { isQuestion } from '../sections/region';
import { tableAt } from '../tables';
import { readBox } from '../tasks/box';
import { isMark, isVerdict } from './answer';
import type { OptionGroup } from './options/group';

/** A top-level piece of a section. A `verdict` is a recommendation, an answer or a note. */
export interface Block extends Span {
  type: 'item' | 'paragraph' | 'task' | 'options' | 'table' | 'verdict' | 'rule' | 'other';
  first: Line;
  /** The options that it is, or holds. */
  group: OptionGroup | null;
}

export const isAllBold = (line: Line): boolean => /^\*\*[^*]+\*\*$/.test(line.content);

function paragraphEnd(reading: Reading, first: Line, limit: number): number {
  let end = first.index + 1;
  for (; end < limit; end += 1) {
    const line = reading.line(end);
    const startsAnew =
      line.marker ||
      /^(\*\*|Q\d|\||<|:::)/.test(line.content) ||
      reading.field(line)?.term ||
      readBox(line.content, 0);
    if (
      line.role !== 'text' ||
      !line.content ||
      line.quote !== first.quote ||
      startsAnew ||
      isVerdict(reading, line)
    )
      break;
  }
  return end;
}

function blockAt(
  reading: Reading,
  first: Line,
  limit: number,
  nextGroup: OptionGroup | undefined,
): Pick<Block, 'type' | 'to'> & Partial<Block> {
  const { lines, outline } = reading;
  const { index } = first;
  const startsHere = nextGroup?.from === index;
  const stop = nextGroup && !startsHere ? nextGroup.from : limit;
  if (startsHere && (!nextGroup.before || isOneOf(reading.field(first), 'options')))
    return { type: 'options', to: nextGroup.to, group: nextGroup };
  if (first.role === 'rule') return { type: 'rule', to: index + 1 };
  if (first.role !== 'text' || !first.content || first.content.startsWith('<'))
    return { type: 'other', to: (outline.fences.get(index) ?? outline.comments.get(index))?.to ?? index + 1 };
  if (isVerdict(reading, first))
    return { type: 'verdict', to: isMark(reading, first) ? index + 1 : paragraphEnd(reading, first, stop) };
  if (readBox(first.content, 0)) return { type: 'task', to: itemEnd(lines, first, stop) };
  const table = tableAt(lines, index);
  if (table) return { type: 'table', to: Math.min(limit, index + 2 + table.rows.length) };
  if (!first.marker)
    return startsHere
      ? { type: 'paragraph', to: index + 1, group: nextGroup }
      : { type: 'paragraph', to: paragraphEnd(reading, first, stop) };
  const end = Math.max(itemEnd(lines, first, limit), paragraphEnd(reading, first, stop));
  const group = nextGroup && nextGroup.from < end ? nextGroup : null;
  return { type: 'item', to: Math.max(end, group?.to ?? 0), group };
}

export function blocksOf(reading: Reading, span: Span, groups: OptionGroup[]): Block[] {
  const blocks: Block[] = [];
  let upcoming = 0;
  for (let from = nextFilled(reading.lines, span.from, span.to); from < span.to;) {
    while ((groups[upcoming]?.from ?? Infinity) < from) upcoming += 1;
    const first = reading.line(from);
    const block = { from, first, group: null, ...blockAt(reading, first, span.to, groups[upcoming]) };
    blocks.push(block);
    from = nextFilled(reading.lines, block.to, span.to);
  }
  return blocks;
}

export const isProse = ({ type }: Block): boolean => type === 'item' || type === 'paragraph';

/** The lines that a paragraph or list item opens with. */
export function leadOf(reading: Reading, { from, to, first, group }: Block): Line[] {
  const limit = group ? Math.max(group.from, from + 1) : to;
  return isAllBold(first) ? [first] : reading.lines.slice(from, paragraphEnd(reading, first, limit));
}

export function isRemark(reading: Reading, { first }: Block): boolean {
  const field = reading.field(first);
  return isOneOf(field, 'aside', 'status', 'decided') && !/\d/.test(field.label);
}

export function asks(reading: Reading, block: Block): boolean {
  if (!isProse(block) || isRemark(reading, block)) return false;
  const field = reading.field(block.first);
  const text = textOf(reading.lines.slice(block.from, paragraphEnd(reading, block.first, block.to)));
  return (
    isQuestion(text) ||
    reading.terms.starts(text, 'asking') ||
    (isOneOf(field, 'question') && /needed|question/i.test(field.label))
  );
}

export function textOf(lines: Line[]): string {
  return lines.map((line) => line.content).join(' ');
}
