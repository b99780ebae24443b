import { isOneOf } from '../fields';
import { isBlank, isNumbered, itemEnd, nextFilled, type Line, type Span } from '../lines';
import type { Reading } from '../reading';
import { saysNone } from '../sections/none';
import { isContainer, isQuestion, type Region } from '../sections/region';
import { tableAt } from '../tables';
import { readBox } from '../tasks/box';
import { isMark, isVerdict, recommends } from './answer';
import { findOptionGroups, listedOptions, type OptionGroup } from './options';

/** The lines of one decision. */
export interface Unit extends Span {
  /** The lines that ask; none when the heading does. */
  question: Line[];
  group: OptionGroup | null;
}

interface Block extends Span {
  type: 'item' | 'paragraph' | 'options' | 'table' | 'verdict' | 'rule' | 'other';
  first: Line;
  group: OptionGroup | null;
}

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

function blocksOf(reading: Reading, { from, to }: Span, groups: OptionGroup[]): Block[] {
  const { lines, outline } = reading;
  const blocks: Block[] = [];
  for (
    let index = nextFilled(lines, from, to);
    index < to;
    index = nextFilled(lines, (blocks.at(-1) as Block).to, to)
  ) {
    const first = reading.line(index);
    const next = groups.find((group) => group.from >= index);
    const stop = next && next.from > index ? next.from : to;
    const table = tableAt(lines, index);
    const block = { from: index, first, group: null };
    if (
      next?.from === index &&
      (next.before === undefined || !next.before || isOneOf(reading.field(first), 'options'))
    )
      blocks.push({ ...block, type: 'options', to: next.to, group: next });
    else if (first.role !== 'text' || !first.content || first.content.startsWith('<'))
      blocks.push({
        ...block,
        type: first.role === 'rule' ? 'rule' : 'other',
        to: (outline.fences.get(index) ?? outline.comments.get(index))?.to ?? index + 1,
      });
    else if (isVerdict(reading, first))
      blocks.push({
        ...block,
        type: 'verdict',
        to: isMark(reading, first) ? index + 1 : paragraphEnd(reading, first, stop),
      });
    else if (table) blocks.push({ ...block, type: 'table', to: Math.min(to, index + 2 + table.rows.length) });
    else if (first.marker) {
      const end = Math.max(itemEnd(lines, first, to), paragraphEnd(reading, first, stop));
      const group = next && next.from < end ? next : null;
      blocks.push({ ...block, type: 'item', to: Math.max(end, group?.to ?? 0), group });
    } else if (next?.from === index) blocks.push({ ...block, type: 'paragraph', to: index + 1, group: next });
    else blocks.push({ ...block, type: 'paragraph', to: paragraphEnd(reading, first, stop) });
  }
  return blocks;
}

function leadOf(reading: Reading, block: Block): Line[] {
  const limit = block.group ? Math.max(block.group.from, block.from + 1) : block.to;
  return reading.lines.slice(block.from, paragraphEnd(reading, block.first, limit));
}

function asks(reading: Reading, block: Block): boolean {
  if ((block.type !== 'item' && block.type !== 'paragraph') || readBox(block.first.content, 0)) return false;
  const field = reading.field(block.first);
  if (isOneOf(field, 'aside', 'status', 'decided') && !/\d/.test(field.label)) return false;
  const text = leadOf(reading, block)
    .map((line) => line.content)
    .join(' ');
  const label = isOneOf(field, 'question') && /needed|question/i.test(field.label);
  return isQuestion(text) || label || reading.terms.starts(text, 'asking');
}

/** A plain list under a question holds its options, when it is numbered or one item is recommended. */
function impliedOptions(reading: Reading, { from, to }: Span): OptionGroup | null {
  const lines = reading.lines.slice(from, to);
  const first = lines.find((line) => line.marker && line.role === 'text' && !isMark(reading, line));
  const group = first && listedOptions(reading, first, to);
  if (
    !group ||
    group.options.some(
      ({ text, box }) =>
        box || isQuestion(text) || (/^\W*\w+:\W* /.test(text) && isOneOf(reading.field(first), 'aside')),
    )
  )
    return null;
  const above = reading.field(
    lines.findLast((line) => line.index < first.index && !isBlank(line) && !isMark(reading, line)),
  );
  if (isOneOf(above, 'aside') && !above.value) return null;
  const isRecommended = lines.some((line) =>
    line.index >= group.to ? recommends(reading, line) : /\(recommended|⭐/i.test(line.content),
  );
  return isNumbered(first) || isRecommended ? group : null;
}

/** Letters alone also number steps and clauses, so they need a question or a recommendation beside them. */
function isOffered(reading: Reading, region: Region, unit: Unit, question: string): boolean {
  if (!unit.group) return false;
  const lines = reading.lines.slice(unit.from, unit.to);
  const isLabelled =
    reading.terms.starts(reading.line(unit.group.from).content, 'options') ||
    /options?:\W*$/i.test(unit.group.before ?? '');
  const isAsked = isQuestion(question) || reading.terms.starts(question, 'asking');
  return (
    unit.group.explicit ||
    isAsked ||
    region.kind === 'decisions' ||
    lines.some((line) => recommends(reading, line)) ||
    (isLabelled && region.kind === 'tasks' && unit.question.length === 0)
  );
}

/** Each question with what follows it, where a section asks several. */
function splitUnits(reading: Reading, region: Region, blocks: Block[]): Unit[] {
  const isAsked = region.kind === 'decisions';
  const isSure = isAsked && !region.unsure;
  const listsQuestions =
    isSure &&
    !blocks.some(
      (block) =>
        block.type === 'paragraph' && (asks(reading, block) || /^\*\*\W*\d/.test(block.first.content)),
    );
  const units: Unit[] = [];
  let open: (Unit & { isItem: boolean }) | null = null;
  for (const [i, block] of blocks.entries()) {
    const { first, type } = block;
    const isListed =
      type === 'item' &&
      listsQuestions &&
      !readBox(first.content, 0) &&
      !saysNone(first.content, reading.terms) &&
      !isOneOf(reading.field(first), 'aside', 'status');
    const isTitled =
      type === 'paragraph' &&
      isSure &&
      /^\*\*[^*]+[^:*]\*\*(?!:)/.test(first.content) &&
      (/^\*\*\W*\d/.test(first.content) || (first.content.endsWith('**') && blocks[i + 1] !== undefined));
    const next = blocks.slice(i + 1).find((later) => !isMark(reading, later.first));
    const mayAsk = (type === 'item' || type === 'paragraph') && !readBox(first.content, 0);
    const leadsOptions =
      mayAsk &&
      (block.group !== null || (next?.type === 'options' && (!open || open.group !== null || open.isItem)));
    const isFollowUp =
      open &&
      !open.isItem &&
      !open.group &&
      /^\*\*/.test(open.question[0]?.content ?? '') &&
      !isTitled &&
      !isQuestion(open.question[0]?.content ?? '');
    const starts =
      !isFollowUp &&
      (leadsOptions || isListed || isTitled || (asks(reading, block) && (isAsked || type === 'paragraph')));
    if (starts) {
      open = {
        from: block.from,
        to: block.to,
        question: leadOf(reading, block),
        group: block.group,
        isItem: type === 'item',
      };
      units.push(open);
    } else if (
      open &&
      type !== 'rule' &&
      !readBox(first.content, 0) &&
      (block.group ? !open.group : type === 'verdict' || (!open.isItem && (isAsked || !open.group)))
    ) {
      open.to = block.to;
      open.group ??= block.group;
    } else open = null;
  }
  for (const unit of units)
    if (isAsked && unit.question.some((line) => isQuestion(line.content)))
      unit.group ??= impliedOptions(reading, { from: unit.from + unit.question.length, to: unit.to });
  return units.filter(
    (unit) =>
      (isAsked && !unit.group) ||
      isOffered(reading, region, unit, unit.question.map((line) => line.content).join(' ')),
  );
}

/** Whether the section as a whole is one decision, with its heading for the question. */
function wholeUnit(
  reading: Reading,
  region: Region,
  span: Span,
  blocks: Block[],
  split: Unit[],
): Unit | null {
  const groups = blocks.flatMap((block) => (block.group ? [block] : []));
  const content = blocks.filter((block) => block.type !== 'rule' && !isMark(reading, block.first));
  const to = blocks.findLast((block) => block.type !== 'rule')?.to ?? span.from;
  const unit: Unit = { from: span.from, to, question: [], group: groups[0]?.group ?? null };
  const [container, headingAsks] = [isContainer(region), isQuestion(region.label)];
  const hasBoxes = content.some((block) => !block.group && readBox(block.first.content, 0));
  if (groups.length > 1) return null;
  if (unit.group) {
    const ownsOptions =
      headingAsks ||
      (groups[0]?.type === 'options' &&
        split.length <= 1 &&
        !hasBoxes &&
        (!container ||
          !split.some(({ question }) =>
            question.some((line) => isQuestion(line.content) || region.kind !== 'decisions'),
          )));
    const lead = reading.lines
      .slice(span.from, unit.group.from + 1)
      .map((line) => line.content)
      .join(' ');
    const isTopic = !container && region.kind === 'decisions' && split.length <= 1;
    return (ownsOptions || isTopic) && isOffered(reading, region, unit, `${region.label} ${lead}`)
      ? unit
      : null;
  }
  if (region.kind !== 'decisions') return null;
  const isNone = content[0] !== undefined && saysNone(content[0].first.content, reading.terms);
  const questions = content.filter((block) => asks(reading, block));
  if (container)
    return !region.unsure &&
      !region.hasChildren &&
      !isNone &&
      !hasBoxes &&
      split.length === 0 &&
      content.some((block) => block.type === 'paragraph') &&
      !content.some((block) => block.type === 'table')
      ? unit
      : null;
  const isGroupName =
    !headingAsks &&
    (isNone ||
      hasBoxes ||
      (content.length === 0 && region.hasChildren) ||
      questions.filter((block) => block.type === 'item').length > 1);
  if (
    isGroupName ||
    (region.unsure &&
      !headingAsks &&
      questions.length === 0 &&
      !content.some((block) => block.type === 'verdict'))
  )
    return null;
  return { ...unit, group: headingAsks || questions.length > 0 ? impliedOptions(reading, unit) : null };
}

/** The decisions in a stretch of a section that nothing else has taken. */
export function findUnits(reading: Reading, region: Region, span: Span, mayOwn: boolean): Unit[] {
  const groups = findOptionGroups(reading, span);
  if (groups.length === 0 && region.kind !== 'decisions') return [];
  const blocks = blocksOf(reading, span, groups);
  const split = splitUnits(reading, region, blocks);
  const whole = mayOwn && region.heading ? wholeUnit(reading, region, span, blocks, split) : null;
  return whole ? [whole] : split;
}
