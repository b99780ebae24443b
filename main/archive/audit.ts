import type { Audit, HeadingCounts, UnknownHeading } from '../../shared/api/archive';
import { daysBetween, startOfWeek } from '../../shared/days';
import { normalizeHeading } from '../../shared/contract/classify';
import { KINDS } from '../../shared/contract/types';
import { memoize } from '../../shared/memo';
import type { IndexedPlan } from './digest';

const PLACES_SHOWN = 5;

// Years of plans repeat a few headings many times.
const keyOf = memoize((heading: string) => normalizeHeading(heading) || heading, 100_000);

const START_OF: Record<Audit['period'], (day: string) => string> = {
  day: (day) => day,
  week: (day) => startOfWeek(day),
  month: (day) => `${day.slice(0, 7)}-01`,
  year: (day) => `${day.slice(0, 4)}-01-01`,
};

const percent = (part: number, whole: number): number => (whole ? Math.round((part / whole) * 1000) / 10 : 0);

/** Counts the kinds of heading in `plans`, which are given newest first. */
export function auditOf(plans: IndexedPlan[]): Audit {
  const readable = plans.filter(({ problem }) => problem === null);
  const counts = countHeadings(readable);
  const byKind = Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Audit['byKind'];
  for (const { headings } of readable) for (const { kind } of headings) byKind[kind]++;
  return {
    ...counts,
    typedPercent: percent(counts.typed, counts.headings),
    byKind,
    ...overTime(readable),
    unknown: unknownHeadings(readable),
    unreadable: plans.flatMap(({ path, problem }) => (problem ? { path, problem } : [])),
  };
}

function countHeadings(plans: IndexedPlan[]): HeadingCounts {
  let [headings, other] = [0, 0];
  for (const plan of plans) {
    headings += plan.headings.length;
    for (const { kind } of plan.headings) if (kind === 'other') other++;
  }
  return {
    plans: plans.length,
    headings,
    typed: headings - other,
    other,
    otherPercent: percent(other, headings),
  };
}

/** The finest period that keeps a chart to some sixty bars. */
function periodFor(days: number): Audit['period'] {
  if (days <= 60) return 'day';
  if (days <= 60 * 7) return 'week';
  return days <= 60 * 30 ? 'month' : 'year';
}

function overTime(plans: IndexedPlan[]): Pick<Audit, 'period' | 'overTime'> {
  const dated = plans.flatMap((plan) => (plan.date ? { plan, date: plan.date } : [])).reverse();
  const [first, last] = [dated[0], dated.at(-1)];
  const period = periodFor(first && last ? daysBetween(first.date, last.date) : 0);
  const periods = new Map<string, IndexedPlan[]>();
  for (const { plan, date } of dated) {
    const start = START_OF[period](date);
    if (!periods.get(start)?.push(plan)) periods.set(start, [plan]);
  }
  const counted = [...periods].map(([start, members]) => ({ start, ...countHeadings(members) }));
  return { period, overTime: counted.filter(({ headings }) => headings > 0) };
}

function unknownHeadings(plans: IndexedPlan[]): UnknownHeading[] {
  const found = new Map<string, UnknownHeading>();
  for (const { path, headings } of plans) {
    for (const { heading, kind, typedBy, line } of headings) {
      // A subsection that only inherits "other" is not reported, since naming its parent fixes it.
      if (kind !== 'other' || typedBy === 'parent') continue;
      const key = keyOf(heading);
      const advice = typedBy === 'vocabulary' ? 'intentional catch-all' : 'consider adding';
      const unknown = found.get(key) ?? { heading, count: 0, advice, seenIn: [] };
      found.set(key, unknown);
      if (unknown.count++ < PLACES_SHOWN) unknown.seenIn.push({ path, line });
    }
  }
  return [...found.values()].sort((a, b) => b.count - a.count);
}
