import { endsInColon } from '../../blocks/labels';
import { endOf } from '../../blocks/regions';
import { blocksOf, startingIn, type Block } from '../../blocks/tree';
import { holds } from '../../outline/lines';
import { isTaskEntry, type TaskEntry } from '../entry';
import type { ItemsByLine } from './items-by-line';
import { withoutTail } from './tail';

/** The subsections of a plan's one title are its chapters, and are read apart from it. */
function isSoleTitle({ source }: ItemsByLine, { region: { heading } }: TaskEntry): boolean {
  const { headings } = source.outline;
  return (
    heading?.level === 1 && heading === headings[0] && !headings.slice(1).some(({ level }) => level === 1)
  );
}

/**
 * Drops a footer: the blocks from a rule below the last subsection. A rule that frames a message starts no
 * footer.
 */
function withoutFooter(around: ItemsByLine, blocks: Block[]): Block[] {
  const span = { from: blocks[0]?.from ?? 0, to: blocks.at(-1)?.to ?? 0 };
  const cards = around.itemsIn(span).filter((entry) => !isTaskEntry(entry));
  const lastHeading = blocks.findLastIndex(({ type }) => type === 'heading');
  const footer = blocks.findIndex(
    ({ type, from }, at) => type === 'rule' && at > lastHeading && !cards.some((card) => holds(card, from)),
  );
  return footer < 0 ? blocks : blocks.slice(0, footer);
}

/** What stands under a task that is a heading: its text and its subsections, but no footer. */
export function blocksUnderHeading(around: ItemsByLine, task: TaskEntry): Block[] {
  const { source, regions } = around;
  const { region } = task;
  const to = isSoleTitle(around, task) ? task.to : endOf(region);
  const blocks = startingIn(blocksOf(source), { from: region.from, to });
  const next = to < source.lines.length ? regions.at(to).heading : null;
  const isLast = next?.level !== region.heading?.level;
  // A few words that are all there is under a heading are its text, and no label.
  const [only, another] = blocks.filter(({ type }) => type !== 'rule');
  const isLoneParagraph = only?.type === 'paragraph' && !another && !only.heading;
  if (!isLast && isLoneParagraph && !endsInColon(only.first.content)) return [only];
  return withoutTail(source, isLast ? withoutFooter(around, blocks) : blocks, isLast ? 'nothing' : 'task');
}
