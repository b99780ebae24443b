import { localDay } from '../../shared/days';
import { useArchive } from '../archive/store';
import { showPlan, usePlan } from '../store/plan';
import { showView } from '../store/view';
import { toast } from '../ui';

/** Today's plan, else the latest one before it. */
export function goToToday(): void {
  const { plans } = useArchive.getState();
  const today = localDay();
  const plan = plans.find(({ date }) => date && date <= today) ?? plans[0];
  if (!plan) return showView('plan');
  if (plan.date !== today) toast('There is no plan for today yet. This is the latest.');
  void showPlan(plan.path);
}

/** 1 goes to the plan before this one, -1 to the plan after it. */
export function goBack(steps: 1 | -1): void {
  const { plans } = useArchive.getState();
  const plan = plans[plans.findIndex(({ path }) => path === usePlan.getState().path) + steps];
  if (plan) void showPlan(plan.path);
  else toast(steps > 0 ? 'There is no earlier plan' : 'There is no later plan');
}
