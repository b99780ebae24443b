import type { Source } from '../plan/blocks/source';
import type { ItemEntry, TaskEntry } from '../plan/items/entry';
import { isBlank, nextFilled, previousFilled } from '../plan/outline/lines';
import { blockOf, isWithin } from './extent';
import { siblingsOf } from './order';
import { removal } from './splice';
import type { AddIntent, Revert, Splice } from './types';

/**
 * The ways to remove a task with everything under it. If it stands between two gaps or rules, one of them
 * goes too.
 */
export function removeCandidates({ lines }: Source, { site: { first }, item }: TaskEntry): Splice[][] {
  const [above, below] = [previousFilled(lines, first.index), lines[item.endLine]];
  const end = lines[item.endLine - 1]?.end ?? first.end;
  const opensList = isBlank(lines[first.index - 1]) && below && !isBlank(below);
  if (!above || opensList) return [[removal({ start: first.start, end: below?.start ?? end })]];
  const isBetweenRules = above.role === 'rule' && lines[nextFilled(lines, item.endLine)]?.role === 'rule';
  const kept = (isBetweenRules && previousFilled(lines, above.index)) || above;
  return [...new Set([kept, above])].map(({ end: start }) => [removal({ start, end })]);
}

/**
 * The intent that undoes a removal: byte for byte if the lines around are unchanged, or else beside an old
 * neighbour.
 */
export function puttingBack(
  text: string,
  entries: ItemEntry[],
  task: TaskEntry,
  reverts: Revert[],
): AddIntent {
  const siblings = siblingsOf(entries, task);
  const at = siblings.indexOf(task);
  const neighbours = [
    [siblings[at - 1], 'below'],
    [siblings[at + 1], 'above'],
    [task.parent, 'inside'],
  ] as const;
  return {
    type: 'add',
    text: task.item.markdown,
    block: blockOf(text, task.item),
    beside: neighbours.flatMap(([entry, side]) =>
      entry ? { id: entry.item.id, seen: entry.item.rev, side } : [],
    ),
    within: entries.flatMap(({ item }) => (item !== task.item && isWithin(task.item, item) ? item.rev : [])),
    reverts,
  };
}
