import { ArrowDown, ArrowUp, CalendarArrowUp, ListPlus, Pencil, Trash2 } from 'lucide-react';
import { blockOf, swappableWith, obstacleTo } from '../../../shared/patch/extent';
import type { Task } from '../../../shared/plan/types';
import type { ItemCommands } from '../../base/store/command';
import { advanceFrom, stopOf } from '../../base/keys/stops';
import { actOn } from '../../base/store/actions';
import { usePlan } from '../../base/store/plan';
import { editField, openField } from '../../base/store/typing';
import { openDialog, useView } from '../../base/store/view';

/** The task with its lines, as the file had them when it was last drawn. */
export function savedTask(id: string): { task: Task; block: string } | undefined {
  const { saved } = usePlan.getState();
  const task = saved?.plan?.tasks.find((other) => other.id === id);
  return saved && task ? { task, block: blockOf(saved.text, task) } : undefined;
}

/** A heading with no box would read as the name of a list once a box stood under it, and no longer as a task. */
function takesSubtask(task: Task, tasks: Task[]): boolean {
  if (task.shape !== 'heading') return !obstacleTo('subtask', task);
  const hasBox = /^[^\n]*\[.\]/.test(savedTask(task.id)?.block ?? '');
  return hasBox || tasks.some(({ parentId }) => parentId === task.id);
}

async function move(task: Task, side: 'above' | 'below', other: Task, path: string): Promise<void> {
  const result = await actOn(task, { type: 'move', side, other: { id: other.id, seen: other.rev } }, path);
  if (result) useView.setState({ destination: { itemId: result.itemId } });
}

function remove(task: Task, path: string): void {
  const stop = stopOf(task.id);
  // Its subtasks go too, so the focus goes on from the last of them.
  if (stop) advanceFrom([...stop.querySelectorAll<HTMLElement>('[data-stop]')].at(-1) ?? stop);
  void actOn(task, { type: 'remove', block: savedTask(task.id)?.block }, path);
}

export const taskChanges: ItemCommands = ({ path, item: task }) => {
  const { document, saved } = usePlan.getState();
  if (task.type !== 'task' || document?.path !== path || !document.plan) return [];
  // Only the saved plan has true line numbers.
  const current = savedTask(task.id)?.task;
  const siblings = current ? swappableWith(saved?.plan?.tasks ?? [], current) : [];
  const at = siblings.findIndex(({ id }) => id === task.id);
  const [above, below] = [siblings[at - 1], siblings[at + 1]];
  const field = { path, itemId: task.id };
  return [
    {
      label: 'Edit the task',
      icon: Pencil,
      keys: ['e'],
      run: () => editField({ ...field, purpose: 'wording' }, task.markdown),
    },
    takesSubtask(task, document.plan.tasks) && {
      label: 'Add a subtask',
      icon: ListPlus,
      keys: ['Shift+N'],
      isRare: true,
      run: () => openField({ ...field, purpose: 'subtask' }),
    },
    above !== undefined && {
      label: 'Move up',
      icon: ArrowUp,
      keys: ['Shift+K', 'Alt+ArrowUp'],
      isRare: true,
      run: () => void move(task, 'above', above, path),
    },
    below !== undefined && {
      label: 'Move down',
      icon: ArrowDown,
      keys: ['Shift+J', 'Alt+ArrowDown'],
      isRare: true,
      run: () => void move(task, 'below', below, path),
    },
    !obstacleTo('transfer', task) && {
      label: 'Move to another day…',
      icon: CalendarArrowUp,
      keys: ['m'],
      isRare: true,
      run: () => openDialog({ name: 'move-task', id: task.id }),
    },
    !obstacleTo('remove', task) && {
      label: 'Delete the task',
      icon: Trash2,
      keys: ['Delete', 'Mod+Backspace'],
      isRare: true,
      run: () => remove(task, path),
    },
  ];
};
