import type { PlanSummary } from '../api/archive';
import { addDays } from '../days';

/** How far back the Outbox and Rollover look. */
export const RECENT_DAYS = 30;

/**
 * The recent files that hold an unsent draft or an open decision. Recent is counted from the newest plan, so that
 * a holiday empties nothing, and an undated file counts from when it was last written. `plans` are newest first.
 */
export function outboxPlans(plans: PlanSummary[], today: string): PlanSummary[] {
  const newest = plans.find(({ date }) => date !== null && date <= today)?.date ?? today;
  const horizon = addDays(newest, -RECENT_DAYS);
  return plans.filter(({ date, modified, open, conflictOf }) => {
    if (!open || open.decisions + open.drafts === 0 || conflictOf !== null) return false;
    return date === null ? modified >= Date.parse(horizon) : date >= horizon;
  });
}
