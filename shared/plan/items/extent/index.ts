import { isLabel, isLabelRow } from '../../blocks/labels';
import type { Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { startingIn, type Block } from '../../blocks/tree';
import { trimmedEnd } from '../../outline/lines';
import { isTaskEntry, type ItemEntry, type TaskEntry } from '../entry';
import { blocksUnderHeading } from './headed';
import { bodyOfStep } from './step';
import { blocksFrom, isOfOneList, ItemsByLine } from './items-by-line';
import { withoutTail } from './tail';

/** Where the next row that is a task stands, unless a label comes first. */
function nextRow(around: ItemsByLine, { row }: TaskEntry): number | undefined {
  if (!row || isLabelRow(row, true)) return undefined;
  const { rows, header } = row.table;
  for (let at = row.line.index - header.line.index - 1, next; (next = rows[at]); at += 1) {
    const isTask = around.taskAt(next.line.index) !== undefined;
    if (isLabelRow(next, isTask)) return undefined;
    if (isTask) return next.line.index;
  }
  return undefined;
}

/** Where the next task of its list starts. Only a plain item of that list, or a rule between two steps, may come first. */
function nextInList(around: ItemsByLine, task: TaskEntry, isStep: boolean): number | undefined {
  for (const block of blocksFrom(task, task.item.endLine)) {
    // The next heading may be in a chapter that is not being read, so whether it is a task is left open.
    if (block.type === 'heading')
      return task.ownsHeading && block.heading?.level === task.region.heading?.level ? block.from : undefined;
    if (around.peerAt(task, block)) return block.from;
    const isPlainItem =
      isOfOneList(task.block, block) && !isLabel(block) && !around.itemsIn(block).some(isTaskEntry);
    if (!isPlainItem && !(block.type === 'rule' && isStep)) return undefined;
  }
  return undefined;
}

/** What a bold line has under it, down to the next such line. A rule ends it. */
function blocksUnderBoldLine(task: TaskEntry): Block[] {
  const blocks = startingIn(task.block?.siblings ?? [], task);
  const rule = blocks.findIndex(({ type }) => type === 'rule');
  return rule < 0 ? blocks : blocks.slice(0, rule);
}

/**
 * Gives each task its extent, which is `line` to `endLine`, and says where its list goes on. These are what
 * reordering, adding, deleting and moving go by. A task is drawn from `from` and `to`, which may be fewer lines.
 */
export function measureExtents(source: Source, regions: Regions, entries: ItemEntry[]): void {
  const around = new ItemsByLine(source, regions, entries);
  const earlierBodies = new Map<TaskEntry, Block[]>();

  function ownBlocks(task: TaskEntry): Block[] {
    const { ownsHeading, region, parent } = task;
    if (ownsHeading && region.heading?.level !== 7) return blocksUnderHeading(around, task);
    // In a decision or a draft, what follows a task is that card's.
    if (!ownsHeading && parent && !isTaskEntry(parent)) return [];
    const { blocks, next } = bodyOfStep(around, task, earlierBodies.get(task) ?? []);
    if (next) earlierBodies.set(next, blocks);
    if (!ownsHeading || blocks.length > 0) return blocks;
    return withoutTail(source, blocksUnderBoldLine(task), next ? 'task' : 'nothing');
  }

  const outer: number[] = [];
  for (const task of entries.filter(isTaskEntry)) {
    const { item, row, block } = task;
    if (!block) continue;
    while ((outer.at(-1) ?? Infinity) < item.line) outer.pop();
    const limit = outer.at(-1) ?? Infinity;
    const blocks = row ? [] : ownBlocks(task).filter(({ to }) => to <= limit);
    const end = blocks.at(-1)?.to ?? (task.ownsHeading ? block.to : item.endLine);
    item.endLine = trimmedEnd(source.lines, item.line, end);
    const next = row
      ? nextRow(around, task)
      : nextInList(around, task, task.ownsHeading || blocks.length > 0);
    if (next !== undefined && next < limit) item.gapToNext = next - item.endLine;
    outer.push(item.endLine);
  }
}
