import type { PlanSummary, Pending, SetAside } from '../api/archive';
import { daysBetween, localDay } from '../days';
import { isSnoozed } from './triage';

/** How far back the Outbox and Rollover look. */
export const RECENT_DAYS = 30;

/** An open decision or an unsent draft, in the newest file that has it. */
export interface OutboxRow extends Pending {
  path: string;
  rev: string;
  type: 'decision' | 'draft';
}

export const askKey = (rev: string): string => `ask ${rev}`;

/**
 * The unsent drafts and open decisions of recent plans, and older ones that the user has snoozed. Recent is counted
 * from the newest plan, and an undated file counts from when it was last written. `plans` are newest first.
 */
export function outboxOf(plans: PlanSummary[], today: string, setAside: SetAside = {}): OutboxRow[] {
  const newest = plans.find(({ date }) => date !== null && date <= today)?.date ?? today;
  const rows: OutboxRow[] = [];
  const listings = new Map<string, Set<string>>();
  for (const { path, date, modified, asks, conflictOf } of plans) {
    if (conflictOf !== null || asks.length === 0) continue;
    const day = date ?? localDay(new Date(modified));
    const idle = Math.max(0, daysBetween(day, newest));
    // Only the newest copy counts, or a draft that was carried over and then sent would be offered again.
    for (const { rev, open } of asks.filter(({ rev }) => !listings.has(rev))) {
      const key = askKey(rev);
      if (open && (idle <= RECENT_DAYS || isSnoozed(setAside[key])))
        rows.push({ key, path, rev, type: open, idle, days: 1 });
    }
    for (const { rev } of asks) listings.set(rev, (listings.get(rev) ?? new Set<string>()).add(day));
  }
  return rows.map((row) => ({ ...row, days: listings.get(row.rev)?.size ?? 1 }));
}
