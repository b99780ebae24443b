import type { DayPlan } from '../../../shared/api/archive';
import { PlandeckError } from '../../../shared/errors';
import type { Task } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { splitPath } from '../../base/bridge/folders';
import { reportError } from '../../base/store/errors';
import { expectDocument } from '../../base/store/plan';
import { journalStep, recordStep } from '../../base/store/undo';
import type { Step } from '../../base/store/undo/types';

/** Moves a task from the plan at `path` to the plan `to`, or to the plan of a day, which need not exist yet. */
export function moveToPlan(task: Task, path: string, to: { path: string } | { day: string }): Promise<void> {
  async function move(): Promise<Step | null> {
    const plan: DayPlan = 'day' in to ? await call('workspace.planForDay', to, splitPath(path).folder) : to;
    const target = splitPath(plan.path);
    if (target.folder !== splitPath(path).folder)
      throw new PlandeckError('refused', 'A task can move only to a plan of its own folder.');
    const request = { path, to: target.path, opening: plan.opening, task: { id: task.id, seen: task.rev } };
    const receive = expectDocument();
    const { document, label, entry } = await call('plan.transfer', request);
    await receive(document);
    return entry ? journalStep(path, label, [entry]) : null;
  }
  return recordStep(move().catch((error: unknown) => (reportError(error), null)));
}
