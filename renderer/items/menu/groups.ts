import { draftAddress } from '../draft/commands';
import { itemCorrections, lineCorrections } from '../correct/commands';
import { sameItemCommands } from '../elsewhere/commands';
import { asideCommands } from '../later/commands';
import { itemBasics } from '../parts/commands';
import { selectionCommands } from './selectionCommands';
import type { OpenMenu } from '../../base/store/menu';
import { taskStates } from '../task/states';
import { taskChanges } from '../task/commands';
import { isAvailable, type Command, type ItemCommands } from '../../base/store/command';

/** Each is a group in an item's menu. The palette and the keys offer the same, for the item with the focus. */
const GROUPS: ItemCommands[] = [
  // One a line, in the menu's order.
  taskStates,
  asideCommands,
  itemBasics,
  taskChanges,
  draftAddress,
  sameItemCommands,
  itemCorrections,
];

export function commandGroupsFor(subject: OpenMenu['subject'] | undefined): Command[][] {
  if (!subject) return [];
  const own = 'item' in subject ? GROUPS.map((group) => group(subject)) : [lineCorrections(subject.passage)];
  return [selectionCommands(), ...own]
    .map((group) => group.filter((command): command is Command => command && isAvailable(command)))
    .filter((group) => group.length > 0);
}
