import type { Reading } from '../reading';
import { saysNone } from '../sections/none';
import { isContainer, isQuestion, mixesOrders, type Region } from '../sections/region';
import { isMark } from './answer';
import { asks, textOf, type Block } from './blocks';
import { impliedOptions, isOffered, type Unit } from './unit';

function headsOptions(region: Region, content: Block[], listed: Unit[]): boolean {
  if (isQuestion(region.label) && !isContainer(region)) return true;
  if (listed.length > 1) return false;
  const isAsked = region.kind === 'decisions';
  if (isAsked && !isContainer(region)) return true;
  if (content.some(({ type }) => type === 'task') || !content.some(({ type }) => type === 'options'))
    return false;
  // The paragraph above the options is the better question when it asks one, or when the heading is just "Notes".
  return !listed.some(({ question }) => isQuestion(textOf(question)) || (isContainer(region) && !isAsked));
}

/** "Open ask" over a paragraph. */
function headsProse(region: Region, content: Block[], listed: Unit[]): boolean {
  const types = content.map(({ type }) => type);
  return (
    !region.unsure &&
    !region.hasChildren &&
    listed.length === 0 &&
    types.includes('paragraph') &&
    !types.includes('table') &&
    !(mixesOrders(region) && types.includes('item'))
  );
}

/** A subsection of a decisions section is a decision, unless it only groups some. */
function headsTopic(reading: Reading, region: Region, content: Block[]): boolean {
  const questions = content.filter((block) => asks(reading, block));
  const isGroup =
    (content.length === 0 && region.hasChildren) ||
    questions.filter(({ type }) => type === 'item').length > 1;
  return (
    !isGroup && (!region.unsure || questions.length > 0 || content.some(({ type }) => type === 'verdict'))
  );
}

/** The whole of a section as one decision, when its heading is the question. `listed` is the other reading of it. */
export function headedUnit(reading: Reading, region: Region, blocks: Block[], listed: Unit[]): Unit | null {
  const content = blocks.filter((block) => block.type !== 'rule' && !isMark(reading, block.first));
  const [group, ...otherGroups] = content.flatMap((block) => block.group ?? []);
  const to = blocks.findLast((block) => block.type !== 'rule')?.to ?? region.from;
  const unit: Unit = { from: region.from, to, question: [], group: group ?? null };
  if (otherGroups.length > 0) return null;
  if (group) {
    const lead = `${region.label} ${textOf(reading.lines.slice(region.from, group.from + 1))}`;
    return headsOptions(region, content, listed) && isOffered(reading, region, unit, lead) ? unit : null;
  }
  if (region.kind !== 'decisions') return null;

  const isEmpty = content[0] !== undefined && saysNone(content[0].first.content, reading.terms);
  const mayAsk = !isEmpty && !content.some(({ type }) => type === 'task');
  if (isContainer(region)) return mayAsk && headsProse(region, content, listed) ? unit : null;
  const headingAsks = isQuestion(region.label);
  if (!headingAsks && !(mayAsk && headsTopic(reading, region, content))) return null;
  return headingAsks || content.some((block) => asks(reading, block))
    ? { ...unit, group: impliedOptions(reading, unit) }
    : unit;
}
