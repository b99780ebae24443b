import type { Line } from '../lines';
import type { Reading } from '../reading';
import { saysNone } from '../sections/none';
import { isQuestion, mixesOrders, type Region } from '../sections/region';
import { isOrder } from '../tasks/orders';
import { isMark } from './answer';
import { asks, isAllBold, isProse, isRemark, leadOf, textOf, type Block } from './blocks';
import { impliedOptions, isOffered, type Unit } from './unit';

/** "**2. Pricing page**", or a bold line with more under it. */
function isTitle({ type, first }: Block, next: Block | undefined): boolean {
  if (type !== 'paragraph') return false;
  return (
    /^\*\*\W*\d+[.)] /.test(first.content) ||
    (isAllBold(first) && !/[:：]\*\*$/.test(first.content) && next !== undefined)
  );
}

/** "**Hiring** — two finalists" */
const hasBoldLead = ({ marker, content }: Line): boolean => !marker && /^\*\*[^*]+\*\* [—–-] /.test(content);

/** Whether a block goes on with the open decision. A list item takes only its options and its verdict. */
function belongsTo(open: Unit, block: Block, isAsked: boolean): boolean {
  if (block.type === 'rule' || block.type === 'task') return false;
  if (block.group) return !open.group;
  return block.type === 'verdict' || (!open.question[0]?.marker && (isAsked || !open.group));
}

/** Each question with what follows it, where a section asks in its paragraphs or list items. */
export function listedUnits(reading: Reading, region: Region, blocks: Block[]): Unit[] {
  const isAsked = region.kind === 'decisions';
  const isSure = isAsked && !region.unsure;
  const content = blocks.filter((block) => !isMark(reading, block.first));
  const following = new Map(content.map((block, i) => [block, content[i + 1]]));
  // Under a question in a paragraph, bullets are its context. With no such question, each is one.
  const itemsAsk =
    isSure &&
    !content.some(
      (block) => block.type === 'paragraph' && (asks(reading, block) || isTitle(block, undefined)),
    );

  const opens = (block: Block, open: Unit | null): boolean => {
    const next = following.get(block);
    if (!isProse(block)) return false;
    if (isSure && isTitle(block, next)) return true;
    const [title] = open?.question ?? [];
    const awaitsOptions = title !== undefined && !title.marker && !open?.group;
    if (isSure && hasBoldLead(block.first) && !isRemark(reading, block) && (!title || hasBoldLead(title)))
      return true;
    // A bare title's question comes below it.
    if (awaitsOptions && title.content.startsWith('**') && !isQuestion(title.content)) return false;
    if (block.group || (next?.type === 'options' && !awaitsOptions)) return true;
    if (
      block.type === 'item' &&
      mixesOrders(region) &&
      !asks(reading, block) &&
      isOrder(block.first.content, reading.terms)
    )
      return false;
    if (block.type === 'item' && itemsAsk)
      return !isRemark(reading, block) && !saysNone(block.first.content, reading.terms);
    return asks(reading, block) && (isAsked || block.type === 'paragraph');
  };

  const units: Unit[] = [];
  let open: Unit | null = null;
  for (const block of blocks) {
    if (opens(block, open))
      units.push(
        (open = { from: block.from, to: block.to, question: leadOf(reading, block), group: block.group }),
      );
    else if (open && belongsTo(open, block, isAsked))
      Object.assign(open, { to: block.to, group: open.group ?? block.group });
    else open = null;
  }
  for (const unit of units)
    if (isAsked && isQuestion(textOf(unit.question)))
      unit.group ??= impliedOptions(reading, { from: unit.from + unit.question.length, to: unit.to });
  return units.filter((unit) => isAsked || isOffered(reading, region, unit, textOf(unit.question)));
}
