import type { OpenCounts } from '../api/archive';
import type { Plan } from '../plan/types';

export function openCounts(plan: Plan): OpenCounts {
  return {
    decisions: plan.decisions.filter(({ answer }) => answer === null).length,
    tasks: plan.tasks.filter(({ done }) => !done).length,
    drafts: plan.drafts.filter(({ state }) => state === 'ready').length,
  };
}
