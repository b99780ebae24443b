import type { CarriedTask } from '../../../shared/api/items';
import { actOnEach } from '../../base/store';
import { nameRows } from '../triage/setAside';

/** Each of these gives whether anything was written. */
export function addToPlan(tasks: CarriedTask[], path: string): Promise<boolean> {
  return actOnEach(
    tasks.map(({ markdown, details }) => ({ path, intent: { type: 'add', text: markdown, details } })),
    `Added ${nameRows(tasks, 'task')} to today`,
  );
}

export function closeTasks(tasks: CarriedTask[], state: 'done' | 'cancelled'): Promise<boolean> {
  return actOnEach(
    tasks.map(({ path, id, rev }) => ({ path, intent: { type: 'set', state, id, seen: rev } })),
    `${state === 'done' ? 'Ticked' : 'Cancelled'} ${nameRows(tasks, 'task')}`,
  );
}
