import type { PlanSummary } from '../../../shared/api/archive';
import { useToday } from './clock';
import { type ArchiveState, useArchive } from './archive';

type Listing = Pick<ArchiveState, 'files' | 'plans' | 'daily'>;

/** With no daily series, the plans that have a date stand in for one. */
const daysOf = ({ plans, daily }: Listing): PlanSummary[] => (daily.length > 0 ? daily : plans);

/** A file such as today.md, which is rewritten each day. */
const rewrittenDailyPlan = ({ daily }: Listing): PlanSummary | undefined =>
  daily.length === 1 && !/\d{4}/.test(daily[0]?.path ?? '') ? daily[0] : undefined;

export function todaysPlan(listing: Listing, today: string): PlanSummary | undefined {
  const standing = rewrittenDailyPlan(listing);
  if (standing?.date === null) return standing;
  return daysOf(listing).find(({ date, conflictOf }) => date === today && !conflictOf);
}

/** Today's plan, else the latest before it. */
export function latestPlan(listing: Listing, today: string): PlanSummary | undefined {
  const days = daysOf(listing);
  return todaysPlan(listing, today) ?? days.find(({ date }) => date && date <= today) ?? days[0];
}

export function canStartToday(listing: ArchiveState, today: string): boolean {
  return listing.loaded && !todaysPlan(listing, today) && !rewrittenDailyPlan(listing);
}

/** The plan before this one (1) or after it (-1), in its own series. From a file that is in none, the daily one. */
export function adjacentPlanOf(listing: Listing, path: string | null, step: 1 | -1): PlanSummary | undefined {
  const file = listing.files.find((other) => other.path === path);
  const own = file?.series ? listing.files.filter(({ series }) => series === file.series) : [];
  const series = own.length > 1 ? own : listing.daily.length > 1 ? listing.daily : listing.plans;
  const at = file ? series.indexOf(file) : -1;
  if (at >= 0 || !file?.date) return series[at + step];
  const { date } = file;
  return step > 0
    ? series.find((other) => (other.date ?? '') < date)
    : series.findLast((other) => (other.date ?? '') > date);
}

/** What the plan still asks of the user, less what a later plan has closed. */
export function openCountOf({ open, closedLater }: PlanSummary): number {
  return open ? Math.max(0, open.decisions + open.tasks + open.drafts - closedLater) : 0;
}

export function useTodaysPath(): string | undefined {
  const today = useToday();
  return useArchive((archive) => todaysPlan(archive, today)?.path);
}

export function useCanStartToday(): boolean {
  const today = useToday();
  return useArchive((archive) => canStartToday(archive, today));
}
