import { localDay } from '../../../shared/days';
import { canStartToday, latestPlan, adjacentPlanOf, todaysPlan } from '../../base/store/days';
import { useArchive } from '../../base/store/archive';
import { startToday } from '../../base/store/startToday';
import { showPlan, usePlan } from '../../base/store/plan';
import { showView } from '../../base/store/view';
import { toast } from '../../base/ui';

/** Today's plan, else the latest one before it. */
export function goToToday(): void {
  const archive = useArchive.getState();
  const today = localDay();
  const plan = latestPlan(archive, today);
  if (!plan) return showView('plan');
  const action = canStartToday(archive, today) ? { label: 'Start it', run: () => startToday() } : undefined;
  if (plan !== todaysPlan(archive, today))
    toast('There is no plan for today yet. This is the latest.', { action });
  void showPlan(plan.path);
}

/** 1 goes to the plan before this one, -1 to the plan after it. */
export function goBack(step: 1 | -1): void {
  const plan = adjacentPlanOf(useArchive.getState(), usePlan.getState().path, step);
  if (plan) void showPlan(plan.path);
  else toast(step > 0 ? 'There is no earlier plan' : 'There is no later plan');
}
