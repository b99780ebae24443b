import { localDay } from '../../../shared/days';
import type { Intent } from '../../../shared/patch/types';
import { pathIn } from '../../base/bridge/folders';
import { actOnEach } from '../../base/store';
import { listingOf } from '../../base/store/archive';
import { todaysPlan } from '../../base/store/days';
import { startToday } from '../../base/store/startToday';
import { nameAll } from '../../items/later/actions';
import type { Entry } from './entries';
import { moveOnFrom } from './store';

/** A task that an earlier day left open, and that today's plan does not list. */
export const isLeftBehind = ({ carried, isUndated, lastSeen }: Entry, today: string): boolean =>
  carried !== undefined && !isUndated && lastSeen < today;

const additions = (tasks: Entry[], path: string): { path: string; intent: Intent }[] =>
  tasks.flatMap(({ carried }) =>
    carried ? { path, intent: { type: 'add', text: carried.markdown, details: carried.details } } : [],
  );

export function addToPlan(tasks: Entry[], path: string): Promise<boolean> {
  return actOnEach(additions(tasks, path), `Added ${nameAll(tasks)} to today`);
}

/** Each task goes to today's plan of its own folder. Where there is none yet, the user is asked to start it. */
export async function addToToday(entries: Entry[]): Promise<void> {
  const requests = [];
  for (const folder of new Set(entries.map((entry) => entry.folder))) {
    const own = entries.filter((entry) => entry.folder === folder);
    const plan = todaysPlan(await listingOf(folder), localDay());
    if (!plan)
      return startToday(
        own.map(({ key }) => key),
        folder,
      );
    requests.push(...additions(own, pathIn(folder, plan.path)));
  }
  moveOnFrom(entries);
  await actOnEach(requests, `Added ${nameAll(entries)} to today`);
}
