import { Circle, CircleCheck, CircleDot, type LucideIcon } from 'lucide-react';
import { isOpenTask } from '../../../shared/plan/items';
import type { Task, TaskState } from '../../../shared/plan/types';
import type { ItemCommands } from '../../base/store/command';
import { advanceFrom, stopOf } from '../../base/keys/stops';
import { actOn } from '../../base/store/actions';
import type { Tone } from '../../base/ui/Badge';

interface StateLook {
  /** What a screen reader calls the row. */
  name: string;
  /** Shown where the file's own mark says nothing, and the box does not say it all. */
  badge?: string;
  tone: Tone;
}

export const STATES: Record<TaskState, StateLook> = {
  open: { name: 'Task', tone: 'neutral' },
  doing: { name: 'Task in progress', badge: 'in progress', tone: 'accent' },
  done: { name: 'Done task', tone: 'success' },
  cancelled: { name: 'Cancelled task', badge: 'cancelled', tone: 'neutral' },
  deferred: { name: 'Deferred task', badge: 'deferred', tone: 'neutral' },
};

/** Later and Drop give a task its other two states. */
const MARKS: { state: TaskState; label: string; icon: LucideIcon; key: string }[] = [
  { state: 'done', label: 'Mark done', icon: CircleCheck, key: 'x' },
  { state: 'doing', label: 'Mark in progress', icon: CircleDot, key: 'i' },
];

function setState(path: string, task: Task, state: TaskState): void {
  const stop = stopOf(task.id);
  void actOn(task, { type: 'set', state }, path);
  if (stop && isOpenTask(task) && !isOpenTask({ state })) advanceFrom(stop);
}

/** The commands that set a task's state. Pressing the key of its present state reopens it. */
export const taskStates: ItemCommands = ({ path, item }) =>
  item.type !== 'task'
    ? []
    : MARKS.filter(({ state }) => !item.lacks?.includes(state)).map(({ state, label, icon, key }) =>
        state === item.state
          ? { label: 'Mark open', icon: Circle, keys: [key], run: () => setState(path, item, 'open') }
          : { label, icon, keys: [key], run: () => setState(path, item, state) },
      );
