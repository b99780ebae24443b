import type { Intent } from '../../../shared/patch/types';
import type { Decision, Draft, Plan, Task, TaskState } from '../../../shared/plan/types';

const inState = (state: TaskState): Partial<Task> => ({ state, done: state === 'done', status: null });

/**
 * The plan as it will be once this intent is written. Only marks are predicted; text changes wait for the
 * file.
 */
export function foresee(plan: Plan, intent: Intent): Plan {
  if (intent.type === 'add') return plan;
  const change = <Item extends Task | Decision | Draft>(items: Item[], fields: Partial<Item>): Item[] =>
    items.map((item) => (item.id === intent.id ? { ...item, ...fields } : item));

  switch (intent.type) {
    case 'done':
      return { ...plan, tasks: change(plan.tasks, inState('done')) };
    case 'undone':
      return { ...plan, tasks: change(plan.tasks, inState('open')) };
    case 'set':
      return { ...plan, tasks: change(plan.tasks, inState(intent.state)) };
    case 'decide':
      return { ...plan, decisions: change(plan.decisions, { answer: intent.answer }) };
    case 'undecide':
      return { ...plan, decisions: change(plan.decisions, { answer: null, status: null }) };
    case 'sent':
      return { ...plan, drafts: change(plan.drafts, { state: 'sent' }) };
    case 'skip':
      return { ...plan, drafts: change(plan.drafts, { state: 'skipped' }) };
    case 'unsent':
    case 'unskip':
      return { ...plan, drafts: change(plan.drafts, { state: 'ready', status: null }) };
    default:
      return plan;
  }
}
