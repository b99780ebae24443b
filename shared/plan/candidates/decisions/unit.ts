import { fold } from '../../../contract/fold';
import { readDoneMark, type DoneMark } from '../../blocks/inline/done-mark';
import { joinWrapped, plainOf } from '../../blocks/inline/plain';
import { isQuestion } from '../../blocks/inline/text-tests';
import type { Source } from '../../blocks/source';
import type { TableRow, Table } from '../../blocks/tables';
import { isProse, type Block } from '../../blocks/tree';
import type { Slot } from '../../dialects/dialect';
import { isOneOf } from '../../outline/fields';
import { contentStart, textOf, type Line } from '../../outline/lines';
import type { Candidate } from '../candidate';
import type { OptionGroup } from './options/group';

export interface DecisionCandidate extends Candidate {
  type: 'decision';
  /** A `section` is asked by its heading. `fenced` stands between colons, and `inline` inside another line. */
  shape: 'section' | 'block' | 'row' | 'fenced' | 'inline';
  /** The lines that ask; none when the heading does. */
  question: readonly Line[];
  /** What asks, as Markdown without marks: a string for each line. */
  texts: string[];
  /** A strike or a "resolved" on the question, with cuts that count from `textStart`. */
  settled: DoneMark | null;
  textStart: number;
  group: OptionGroup | null;
  /** Other sets of options stand in it too. */
  hasMoreGroups: boolean;
  /** The block that asks, and the top-level blocks that belong with it. */
  block: Block | null;
  content: readonly Block[];
  /** Lines of pure syntax, which are not drawn. */
  omit: Line[];
  /** An inline question's own slot. */
  slot: Slot | null;
  row: (TableRow & { table: Table; at: number }) | null;
}

type Parts = Pick<DecisionCandidate, 'shape' | 'first' | 'from' | 'to' | 'region'> &
  Partial<DecisionCandidate>;

/**
 * Builds a decision candidate, with defaults for the missing parts. The question is read from its lines
 * unless given.
 */
export function decisionOf({ terms }: Source, parts: Parts): DecisionCandidate {
  const { first, question = [], group = null } = parts;
  const [opening = '', ...more] =
    parts.texts ?? question.map((line) => (line.index === group?.from ? (group.before ?? '') : line.content));
  // In a heading, a tick alone is decoration.
  const mark = parts.slot || parts.row ? null : readDoneMark(opening, terms);
  const settled = mark && (question.length > 0 || mark.struck || fold(mark.lead + mark.tail)) ? mark : null;
  const texts = [settled?.text ?? opening, ...more];
  return {
    type: 'decision',
    textStart: contentStart(first),
    hasMoreGroups: false,
    block: null,
    content: [],
    omit: [],
    slot: null,
    row: null,
    ...parts,
    question,
    group,
    settled,
    texts,
    plain: parts.plain ?? plainOf(joinWrapped(texts)),
  };
}

/** "**Context:** ..." and the like: a part of a decision, and never its question. */
export function isRemark(source: Source, { first }: Block): boolean {
  const field = source.field(first);
  return isOneOf(field, 'aside', 'status', 'decided', 'recommendation', 'note') && !/\d/.test(field.label);
}

export function asks(source: Source, block: Block): boolean {
  if (!isProse(block) || block.box || isRemark(source, block)) return false;
  const field = source.field(block.first);
  const text = textOf([...block.lead]);
  const isLabelled =
    isOneOf(field, 'question') && field.value !== '' && !source.terms.is(field.label, 'decision');
  return isLabelled || isQuestion(text) || source.terms.starts(text.slice(0, 30), 'asking');
}

/** "**2. Pricing page**", or "**Hiring** — two finalists". */
export function isTitle({ type, first }: Block): boolean {
  return (
    type === 'paragraph' &&
    /^(?:~~)?\*\*(?:\W*\d+[.)] |[^*]*[^*:：]\*\*(?:~~)?(?:$| [—–-] ))/.test(first.content)
  );
}
