import { localDay } from '../../../shared/days';
import type { Action, Intent } from '../../../shared/patch/types';
import { DISMISSED } from '../../../shared/set-aside';
import { pathIn } from '../../base/bridge/folders';
import { actOnEach, recordStep } from '../../base/store';
import { writeStep } from '../../base/store/actions';
import { listingOf } from '../../base/store/archive';
import { todaysPlan } from '../../base/store/days';
import { startToday } from '../../base/store/startToday';
import { stepOfParts } from '../../base/store/undo';
import type { Step } from '../../base/store/undo/types';
import { formatDay } from '../../base/ui/formatDay';
import { byFolder, type Entry } from './entries';
import { nameRows, setAsideStep } from './setAside';
import { moveOnFrom } from './store';

/** A task that an earlier day left open, and that today's plan does not list. */
export const isLeftBehind = ({ carried, isUndated, lastSeen }: Entry, today: string): boolean =>
  carried !== undefined && !isUndated && lastSeen < today;

const additions = (tasks: Entry[], path: string): { path: string; intent: Intent }[] =>
  tasks.flatMap(({ carried }) =>
    carried ? { path, intent: { type: 'add', text: carried.markdown, details: carried.details } } : [],
  );

export function addToPlan(tasks: Entry[], path: string): Promise<boolean> {
  return actOnEach(additions(tasks, path), `Added ${nameRows(tasks, 'task')} to today`);
}

/** Each task goes to today's plan of its own folder. Where there is none yet, the user is asked to start it. */
export async function addToToday(entries: Entry[]): Promise<void> {
  const requests = [];
  for (const [folder, own] of byFolder(entries)) {
    const plan = todaysPlan(await listingOf(folder), localDay());
    if (!plan)
      return startToday(
        own.map(({ key }) => key),
        folder,
      );
    requests.push(...additions(own, pathIn(folder, plan.path)));
  }
  moveOnFrom(entries);
  await actOnEach(requests, `Added ${nameRows(entries, 'task')} to today`);
}

/** What a file can say is written in it, and the rest is kept beside the plans. It is one step to undo. */
function putAside(
  entries: Entry[],
  until: string,
  label: string,
  actionFor: (entry: Entry) => Action | null,
): void {
  async function writeAll(): Promise<Step | null> {
    const parts: Step[] = [];
    for (const entry of entries) {
      const action = actionFor(entry);
      const step = action && (await writeStep({ ...action, id: entry.id, seen: entry.rev }, entry.path));
      if (step) parts.push(step);
    }
    const unwritten = entries.filter((entry) => !actionFor(entry));
    if (unwritten.length > 0) parts.push(await setAsideStep(unwritten, until, label));
    return stepOfParts(label, parts);
  }
  moveOnFrom(entries);
  void recordStep(writeAll());
}

export function putOff(entries: Entry[], until: string): void {
  const label = `Put off ${nameRows(entries)} until ${formatDay(until, 'short')}`;
  putAside(entries, until, label, ({ type }) =>
    type === 'task' ? { type: 'set', state: 'deferred', until } : null,
  );
}

const ENDINGS: Partial<Record<Entry['type'], Action>> = {
  task: { type: 'set', state: 'cancelled' },
  draft: { type: 'skip' },
};

export function drop(entries: Entry[]): void {
  putAside(entries, DISMISSED, `Dropped ${nameRows(entries)}`, ({ type }) => ENDINGS[type] ?? null);
}

export const isSetAside = ({ until }: Entry, today: string): boolean =>
  until === DISMISSED || (until ?? '') > today;

export function bringBack(entries: Entry[]): void {
  void recordStep(setAsideStep(entries, null, `Brought back ${nameRows(entries)}`));
}
