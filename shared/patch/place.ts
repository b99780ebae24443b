import { isLabel } from '../plan/blocks/labels';
import type { Region } from '../plan/blocks/regions';
import { blockAbove, type Block } from '../plan/blocks/tree';
import { isTaskEntry, type ItemEntry, type TaskEntry } from '../plan/items/entry';
import type { PlanReading } from '../plan/items/reading';

/**
 * Where a new task goes: after a list's last task, after the last bullet that groups tasks, or above a label.
 */
type Place = { last: TaskEntry; isOnly: boolean } | { group: Block } | { label: Block };

/**
 * The items of a region, and of the regions that bold lines inside its steps begin, since the list goes on
 * there.
 */
function itemsFrom({ held, verdict }: PlanReading, region: Region): ItemEntry[] {
  const items: ItemEntry[] = [];
  for (let next = region; ;) {
    items.push(...(held.get(next) ?? []));
    const last = items.findLast((entry) => isTaskEntry(entry) && !entry.parent) as TaskEntry | undefined;
    const reached = last && !last.ownsHeading ? verdict.regions.at(last.item.endLine - 1) : next;
    if (reached.from <= next.from) return items;
    next = reached;
  }
}

/** The tasks that stand in no other item. */
function outermost(section: ItemEntry[]): TaskEntry[] {
  let reached = 0;
  return section.filter(isTaskEntry).filter(({ item, parent }) => {
    if (parent || item.line <= reached || ['heading', 'listed', 'inline'].includes(item.shape)) return false;
    reached = item.endLine;
    return true;
  });
}

/** The outermost list item that a block stands in, or the block itself. */
const rootOf = (block: Block): Block => (block.parent?.type === 'item' ? rootOf(block.parent) : block);

/** The label between a task and the one before it. Of the first task, only the block straight above is looked at. */
function labelOver(task: TaskEntry, earlier: TaskEntry | undefined): Block | undefined {
  let above = blockAbove(rootOf(task.block as Block));
  while (earlier && above && above.from >= earlier.item.endLine && !isLabel(above)) above = blockAbove(above);
  const isBetween = above && above.from >= (earlier?.item.endLine ?? task.region.from);
  return above && isBetween && isLabel(above) ? above : undefined;
}

/**
 * Where a new task goes in a section, so that it does not fall under a label or bullet meant for other tasks.
 */
export function placeInSection(read: PlanReading, region: Region): Place | null {
  const tasks = outermost(itemsFrom(read, region));
  const labels = tasks.map((task, at) => labelOver(task, tasks[at - 1]));
  const second = labels.findIndex((label, at) => label && at > 0);
  // A section's only label introduces all its tasks.
  if (second > 0 && labels[0]) return { label: labels[0] };
  const last = second > 0 ? tasks[second - 1] : tasks.at(-1);
  if (!last?.block) return null;
  const root = rootOf(last.block);
  if (root === last.block) return { last, isOnly: last === tasks[0] };
  const rest = root.siblings.slice(root.position);
  const end = rest.findIndex((block) => block.type !== 'item' || block === labels[second]);
  return { group: rest.at(end < 0 ? -1 : end - 1) as Block };
}
