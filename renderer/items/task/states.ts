import { Circle, CircleCheck, CircleDashed, CircleDot, CircleMinus, type LucideIcon } from 'lucide-react';
import { isOpenTask } from '../../../shared/plan/items';
import { TASK_STATES, type Task, type TaskState } from '../../../shared/plan/types';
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
  /** What makes a task so. */
  command: string;
  icon: LucideIcon;
  key?: string;
}

export const STATES: Record<TaskState, StateLook> = {
  open: { name: 'Task', tone: 'neutral', command: 'Mark open', icon: Circle },
  doing: {
    name: 'Task in progress',
    badge: 'in progress',
    tone: 'accent',
    command: 'Mark in progress',
    icon: CircleDot,
    key: 'i',
  },
  done: { name: 'Done task', tone: 'success', command: 'Mark done', icon: CircleCheck, key: 'x' },
  cancelled: {
    name: 'Cancelled task',
    badge: 'cancelled',
    tone: 'neutral',
    command: 'Cancel the task',
    icon: CircleMinus,
    key: 'c',
  },
  deferred: {
    name: 'Deferred task',
    badge: 'deferred',
    tone: 'neutral',
    command: 'Defer the task',
    icon: CircleDashed,
    key: 'l',
  },
};

function setState(path: string, task: Task, state: TaskState): void {
  const stop = stopOf(task.id);
  void actOn(task, { type: 'set', state }, path);
  if (stop && isOpenTask(task) && !isOpenTask({ state })) advanceFrom(stop);
}

/** The other states that the task's file can hold. The key of the state that it has opens it again. */
export const taskStates: ItemCommands = ({ path, item }) =>
  item.type !== 'task'
    ? []
    : TASK_STATES.filter((state) => state !== item.state && !item.lacks?.includes(state)).map((state) => {
        const { command, icon } = STATES[state];
        const { key } = STATES[state === 'open' ? item.state : state];
        return { label: command, icon, keys: key ? [key] : [], run: () => setState(path, item, state) };
      });
