import type { Ask, PlanSummary } from '../api/archive';
import { addDays } from '../days';

/** How far back the Outbox and Rollover look. */
export const RECENT_DAYS = 30;

/**
 * The unsent drafts and open decisions of recent files, by path. Recent is counted from the newest plan, so that
 * a holiday empties nothing, and an undated file counts from when it was last written. `plans` are newest first.
 */
export function outboxOf(plans: PlanSummary[], today: string): Map<string, Ask[]> {
  const newest = plans.find(({ date }) => date !== null && date <= today)?.date ?? today;
  const horizon = addDays(newest, -RECENT_DAYS);
  const outbox = new Map<string, Ask[]>();
  const repeated = new Set<string>();
  for (const { path, date, modified, asks, conflictOf } of plans) {
    if (conflictOf !== null || (date === null ? modified < Date.parse(horizon) : date < horizon)) continue;
    // Only the newest copy counts, or a draft that was carried over and then sent would be offered again.
    const open = asks.filter(({ rev, open }) => open && !repeated.has(rev));
    if (open.length > 0) outbox.set(path, open);
    for (const { rev } of asks) repeated.add(rev);
  }
  return outbox;
}
