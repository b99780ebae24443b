import type { Pending, Row, SetAside } from './api/items';

export const DISMISSED = 'dismissed';

/** A row that no plan has named for this long is no longer listed. */
export const RECENT_DAYS = 30;
export const STALE_AFTER_DAYS = 7;
/** Past this many listings, one more says nothing new. */
const MOST_REPEATS = 10;

export interface Piles<Of> {
  fresh: Of[];
  stale: Of[];
  aside: Of[];
}

type Ranked = Pending & Pick<Row, 'isInNote' | 'startsOn'>;

const urgencyOf = ({ days, idle }: Pending): number => Math.min(days, MOST_REPEATS) / (1 + idle);

/** What is recent and often repeated comes first, and the rows of notes come last. */
export const byUrgency = (a: Ranked, b: Ranked): number =>
  Number(a.isInNote ?? false) - Number(b.isInNote ?? false) || urgencyOf(b) - urgencyOf(a);

export const isSnoozed = (until: string | undefined): boolean => until !== undefined && until !== DISMISSED;

/** Each pile is in order of urgency. Equals keep their order. */
export function pilesOf<Of extends Ranked>(rows: Of[], setAside: SetAside, today: string): Piles<Of> {
  const piles: Piles<Of> = { fresh: [], stale: [], aside: [] };
  for (const row of rows.toSorted(byUrgency)) {
    const until = setAside[row.key];
    if (until === DISMISSED || (until ?? '') > today || (row.startsOn ?? '') > today) piles.aside.push(row);
    // What comes back from a snooze was asked for, however old it is by then.
    else if (row.idle > STALE_AFTER_DAYS && !until) piles.stale.push(row);
    else piles.fresh.push(row);
  }
  return piles;
}
