import { draftAddress } from '../draft/commands';
import { itemBasics } from '../item/commands';
import type { Subject } from '../store/menu';
import { taskStates } from '../task/states';
import { taskChanges } from '../task/commands';
import { isAvailable, type Command } from './table';

/** What one feature can do with an item. `false` is left out, for commands that depend on a condition. */
export type ItemCommands = (subject: Subject) => (Command | false)[];

/** Each is a group in an item's menu. The palette and the keys offer the same, for the item with the focus. */
const GROUPS: ItemCommands[] = [
  // One a line, in the menu's order.
  taskStates,
  itemBasics,
  taskChanges,
  draftAddress,
];

export function commandGroupsFor(subject: Subject | undefined): Command[][] {
  if (!subject) return [];
  return GROUPS.map((group) =>
    group(subject).filter((command): command is Command => command && isAvailable(command)),
  ).filter((group) => group.length > 0);
}
