import type { Task } from '../../../shared/plan/types';
import { write } from '../../base/store/actions';
import { journalStep, recordStep, stepOfParts } from '../../base/store/undo';
import type { Step } from '../../base/store/undo/types';

/**
 * Copies the task first, and removes it only if its lines are still those that were copied. Undo puts it back
 * before it takes the copy away. So whichever write fails, the task is in one plan or in both.
 */
export function moveToPlan(task: Task, block: string, from: string, to: string): Promise<void> {
  async function writeBoth(): Promise<Step | null> {
    const added = await write({ type: 'add', text: task.markdown, block }, to);
    if (!added) return null;
    const removed = await write({ type: 'remove', id: task.id, seen: task.rev, block, movedTo: to }, from);
    const copy = `Copied "${task.text}" to ${to}`;
    const arrival = added.entry ? [journalStep(to, copy, [added.entry])] : [];
    if (!removed) return arrival[0] ? { ...arrival[0], message: `${copy}. It is still here too.` } : null;
    // Unless it can be put back here, undo must not take it from there.
    if (!removed.entry) return null;
    return stepOfParts(`Moved "${task.text}" to ${to}`, [
      ...arrival,
      journalStep(from, removed.label, [removed.entry]),
    ]);
  }
  return recordStep(writeBoth());
}
