import type { Pending, SetAside } from '../api/archive';

export const DISMISSED = 'dismissed';

export interface Piles<Row> {
  fresh: Row[];
  stale: Row[];
  aside: Row[];
}

export const STALE_AFTER_DAYS = 7;
/** Past this many listings, one more says nothing new. */
const MOST_REPEATS = 10;

const urgencyOf = ({ days, idle }: Pending): number => Math.min(days, MOST_REPEATS) / (1 + idle);

export const isSnoozed = (until: string | undefined): boolean => until !== undefined && until !== DISMISSED;

/** In each pile, what is recent and often repeated comes first. Equals keep their order. */
export function triage<Row extends Pending>(rows: Row[], setAside: SetAside, today: string): Piles<Row> {
  const piles: Piles<Row> = { fresh: [], stale: [], aside: [] };
  for (const row of rows.toSorted((a, b) => urgencyOf(b) - urgencyOf(a))) {
    const until = setAside[row.key];
    if (until === DISMISSED || (until && until > today)) piles.aside.push(row);
    // What comes back from a snooze was asked for, however old it is by then.
    else if (row.idle > STALE_AFTER_DAYS && !until) piles.stale.push(row);
    else piles.fresh.push(row);
  }
  return piles;
}
