import type { OpenCounts } from '../api/archive';
import { isOpenTask } from '../plan/items';
import type { PlanFacts } from '../plan/types';

export function openCounts(plan: PlanFacts): OpenCounts {
  return {
    decisions: plan.decisions.filter(({ answer }) => answer === null).length,
    tasks: plan.tasks.filter(isOpenTask).length,
    drafts: plan.drafts.filter(({ state }) => state === 'ready').length,
  };
}
