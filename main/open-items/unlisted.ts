import type { PlanSummary } from '../../shared/api/archive';
import type { Unlisted } from '../../shared/api/folders';
import { addDays, localDay } from '../../shared/days';
import { STALE_AFTER_DAYS } from '../../shared/set-aside';

const dayOf = ({ date, modified }: PlanSummary): string => date ?? localDay(new Date(modified));

/** The plans of a folder that may need the user although they have no row to say so. */
export function unlistedIn(files: PlanSummary[], today: string): Omit<Unlisted, 'folder'>[] {
  const plans = files.filter((file) => file.role === 'plan' && dayOf(file) <= today);
  const newest = plans.map(dayOf).reduce((a, b) => (a > b ? a : b), '');
  if (!newest) return [];
  const recent = addDays(newest, -STALE_AFTER_DAYS);
  return plans
    .filter((plan) => (plan.problem ? dayOf(plan) >= recent : plan.maybes > 0 && dayOf(plan) === newest))
    .map(({ path, maybes, problem }) => ({ path, maybes, problem }));
}
