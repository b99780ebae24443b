import { isNumberedTitle } from '../../blocks/inline/text-tests';
import { endsInColon, isAllBold, isLabel } from '../../blocks/labels';
import { blockAbove, type Block } from '../../blocks/tree';
import { isBlank } from '../../outline/lines';
import { isTaskEntry, type TaskEntry } from '../entry';
import { blocksFrom, isOfOneList, type ItemsByLine } from './items-by-line';
import { withoutTail } from './tail';

/** A task, and the unindented blocks below it that may be its body. */
interface Step {
  around: ItemsByLine;
  task: TaskEntry;
  blocks: Block[];
  /** The task that follows those blocks. */
  next: TaskEntry | undefined;
  /** The body of the step before it, if that has one. */
  earlier: Block[];
}

const isBoxed = ({ site }: TaskEntry): boolean => site.tick.form === 'box';

/** "Step 2: …", or "**2. …**". */
const isNumberedStep = ({ around, task }: Step): boolean =>
  isNumberedTitle(task.title, around.source.terms) ||
  (task.site.shape !== 'item' && isNumberedTitle(task.site.first.content, around.source.terms));

function numberingGoesOn({ task, next }: Step): boolean {
  const [own, following] = [task, next].map((each) => parseInt(each?.site.first.marker ?? ''));
  return following === (own as number) + 1;
}

/** Whether a task has a blank line above it or is first in its list, rather than the last of a tight list. */
function standsApart({ around, task: { block } }: Step): boolean {
  return !block || !isOfOneList(block, blockAbove(block)) || isBlank(around.source.lines[block.from - 1]);
}

/** Whether a task is a one-item list with text or code below it. */
function isAloneOverText(task: TaskEntry | undefined): boolean {
  const below = task && blocksFrom(task, task.to).next().value;
  return (
    below !== undefined && ['paragraph', 'fence', 'quote', 'table'].includes(below.type) && !below.heading
  );
}

/**
 * Any of these signs makes the blocks a task's body. Otherwise they belong to the plan, and split the list in
 * two.
 */
const SIGNS_OF_A_BODY: Record<string, (step: Step) => boolean> = {
  'is a numbered step': isNumberedStep,
  'has its numbering go on below them': numberingGoesOn,
  'has code among them': (step) => standsApart(step) && step.blocks.some(({ type }) => type === 'fence'),
  'follows a step with a body': (step) => standsApart(step) && step.earlier.length > 0,
  'is a bold title over them': (step) =>
    standsApart(step) && step.next !== undefined && isAllBold(step.task.title),
  'has text as the next task does': (step) =>
    standsApart(step) && isAloneOverText(step.task) && isAloneOverText(step.next),
};

/** "**Expected:**" names a part of a step, where "**Afternoon**" or "Blocked:" starts something else. */
function isPartOfStep(step: Step, block: Block, below: Block | undefined): boolean {
  const { around, next, earlier } = step;
  const kind = around.regions.at(block.from).match?.kind ?? 'other';
  const isRepeated = earlier.some(({ heading }) => heading?.text === block.heading?.text);
  if (isRepeated || below?.type === 'fence') return true;
  const isPlain = kind === 'other' || kind === 'briefing';
  return isPlain && endsInColon(block.first.content) && next !== undefined && isNumberedStep(step);
}

/** The blocks from a task down to the next of its kind, or to whatever ends its list. */
function reach(around: ItemsByLine, task: TaskEntry): Pick<Step, 'blocks' | 'next'> {
  const blocks: Block[] = [];
  let isParted = false;
  for (const block of blocksFrom(task, task.to)) {
    const next = around.peerAt(task, block);
    if (next && isBoxed(next) === isBoxed(task)) return { blocks, next };
    // A box may have plain bullets in its body. Any other item of the same list is the task's neighbour.
    const isNeighbour = isOfOneList(task.block, block) && (blocks.length === 0 || !isBoxed(task));
    const isTitle = block.type === 'paragraph' && isNumberedTitle(block.first.content, around.source.terms);
    const startsAnother = block.type === 'heading' || (isTitle && task.site.shape !== 'item');
    if (isParted || isNeighbour || startsAnother) break;
    if (around.itemsIn(block).some((entry) => isTaskEntry(entry) && isBoxed(entry))) break;
    if (block.type === 'rule') isParted = true;
    else blocks.push(block);
  }
  return { blocks, next: undefined };
}

/** The blocks that stand straight under the task, with no gap. */
function stacked({ task, blocks }: Step): Block[] {
  const gap = blocks.findIndex(
    (block, at) => block.from > (blocks[at - 1] ?? task).to || (block.type === 'paragraph' && isLabel(block)),
  );
  return gap < 0 ? blocks : blocks.slice(0, gap);
}

/** The unindented text and code that belong to a task, and the task that follows them. */
export function bodyOfStep(
  around: ItemsByLine,
  task: TaskEntry,
  earlier: Block[],
): Pick<Step, 'blocks' | 'next'> {
  const whole: Step = { around, task, earlier, ...reach(around, task) };
  if (whole.blocks.length === 0) return whole;
  const isEnclosed = whole.next !== undefined && (isNumberedStep(whole) || numberingGoesOn(whole));
  const end = whole.blocks.findIndex(
    (block, at) =>
      (!isEnclosed && around.itemsIn(block).length > 0) ||
      (block.heading !== null && !isPartOfStep(whole, block, whole.blocks[at + 1])),
  );
  const step = end < 0 ? whole : { ...whole, blocks: whole.blocks.slice(0, end) };
  const own = Object.values(SIGNS_OF_A_BODY).some((holds) => holds(step)) ? step.blocks : stacked(step);
  const { next } = step;
  return { blocks: withoutTail(around.source, own, next ? 'task' : 'nothing'), next };
}
