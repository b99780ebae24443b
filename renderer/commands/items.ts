import { draftAddress } from '../draft/commands';
import { itemCorrections, lineCorrections } from '../correct/commands';
import { itemBasics } from '../item/commands';
import { selectionCommands } from '../menu/selection';
import type { OpenMenu, Subject } from '../store/menu';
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
  itemCorrections,
];

export function commandGroupsFor(subject: OpenMenu['subject'] | undefined): Command[][] {
  if (!subject) return [];
  const own = 'item' in subject ? GROUPS.map((group) => group(subject)) : [lineCorrections(subject.passage)];
  return [selectionCommands(), ...own]
    .map((group) => group.filter((command): command is Command => command && isAvailable(command)))
    .filter((group) => group.length > 0);
}
