import { isOpenTask } from '../../../shared/plan/items';
import type { Item } from '../../../shared/plan/types';

/** Whether the item still needs the user. */
export function isOpen(item: Item): boolean {
  if (item.type === 'task') return isOpenTask(item);
  return item.type === 'decision' ? item.answer === null : item.state === 'ready';
}
