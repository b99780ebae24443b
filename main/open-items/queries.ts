import {
  type CarriedTask,
  GROUPS,
  type Handover,
  type InboxRow,
  type OutboxRow,
  type Row,
} from '../../shared/api/items';
import { byUrgency, DISMISSED, isSnoozed, RECENT_DAYS, STALE_AFTER_DAYS } from '../../shared/set-aside';

// Filters and orders over rows. Whether a row is open is never decided here.

/** A row that no plan has named for a month was dropped, unless the user snoozed it. */
const isListed = ({ settled, idle, until }: Row): boolean =>
  !settled && (idle <= RECENT_DAYS || isSnoozed(until));

const isAsk = (row: Row): row is OutboxRow => row.type === 'decision' || row.type === 'draft';

/** The day to which the user or the plan has put it off, which may have passed. */
function returnsOn({ until, startsOn }: Row): string | undefined {
  return [isSnoozed(until) ? until : undefined, startsOn].filter(Boolean).sort().at(-1);
}

const byPlace = (a: Row, b: Row): number =>
  b.lastSeen.localeCompare(a.lastSeen) ||
  a.path.length - b.path.length ||
  a.path.localeCompare(b.path) ||
  a.line - b.line;

/** The open decisions and unsent drafts, those that are set aside included. */
export function outboxOf(rows: Row[]): OutboxRow[] {
  return rows
    .filter(isAsk)
    .filter(isListed)
    .sort((a, b) => Number(a.type === 'draft') - Number(b.type === 'draft') || a.line - b.line)
    .sort((a, b) => (a.path === b.path ? 0 : byPlace(a, b)));
}

/** The tasks that earlier days left open, oldest first, those that are set aside included. */
export function rolloverOf(rows: Row[], today: string): CarriedTask[] {
  return rows
    .filter((row) => isListed(row) && !row.isUndated && row.firstSeen < today)
    .flatMap((row) => {
      const { key, id, rev, text, path, line, firstSeen, lastSeen, days, age, idle, copies, lookAlike } = row;
      const task = { key, id, rev, text, path, line, firstSeen, lastSeen, days, age, idle, copies };
      const inToday = lastSeen === today;
      const rest = {
        inToday,
        ...(lookAlike && { lookAlike }),
        ...(row.startsOn && { startsOn: row.startsOn }),
      };
      return row.carried ? { ...task, ...row.carried, ...rest } : [];
    })
    .sort((a, b) => b.age - a.age || a.line - b.line);
}

/** Says whether an agent is waiting for the answer to this copy of a decision. */
export type IsBlocked = (copy: { folder: string; path: string; id: string }) => boolean;

/** The first rule that holds gives a row its group. */
const GROUPING: [InboxRow['group'], (row: Row, today: string) => boolean][] = [
  ['upcoming', (row, today) => (returnsOn(row) ?? '') > today || row.firstSeen > today],
  // A wait needs nothing of the user until it is answered.
  ['upcoming', ({ type }) => type === 'waiting'],
  ['today', (row, today) => row.lastSeen >= today || (returnsOn(row) ?? '') > row.lastSeen],
  ['stale', ({ idle }) => idle > STALE_AFTER_DAYS],
];

const TYPES: Row['type'][] = ['decision', 'draft', 'task', 'waiting'];

/** Drops each "Waiting on" row that its folder's newest list no longer has. */
function withoutEndedWaits(rows: Row[]): Row[] {
  const newest = new Map<string, string>();
  for (const { type, folder, lastSeen, isUndated } of rows)
    if (type === 'waiting' && !isUndated && lastSeen > (newest.get(folder) ?? ''))
      newest.set(folder, lastSeen);
  const isOver = ({ folder, lastSeen, idle, isUndated }: Row): boolean =>
    idle > STALE_AFTER_DAYS || (!isUndated && lastSeen !== newest.get(folder));
  return rows.filter((row) => row.type !== 'waiting' || !isOver(row));
}

/** All that is open, group by group. `rows` may be those of several folders. */
export function inboxOf(
  rows: Row[],
  today: string,
  isBlocked: IsBlocked = () => false,
  withDismissed = false,
): InboxRow[] {
  const groupOf = (row: Row): InboxRow['group'] =>
    row.type === 'decision' && row.copies.some(({ path, id }) => isBlocked({ folder: row.folder, path, id }))
      ? 'blocked'
      : (GROUPING.find(([, holds]) => holds(row, today))?.[0] ?? 'earlier');
  return withoutEndedWaits(rows)
    .filter((row) => isListed(row) && (withDismissed || row.until !== DISMISSED))
    .map((row): InboxRow => ({ ...row, group: groupOf(row) }))
    .sort(
      (a, b) =>
        GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) ||
        Number(a.isInNote ?? false) - Number(b.isInNote ?? false) ||
        TYPES.indexOf(a.type) - TYPES.indexOf(b.type) ||
        (a.group === 'today' ? 0 : byUrgency(a, b)) ||
        byPlace(a, b),
    );
}

/** What earlier days have left, and what was settled on or after the day `since`. */
export function handoverOf(rows: Row[], today: string, since: string): Handover {
  const inbox = inboxOf(rows, today).filter(({ type }) => type !== 'waiting');
  const isPutOff = (row: Row): boolean => (returnsOn(row) ?? '') > today;
  return {
    open: inbox.filter((row) => row.firstSeen < today && row.group !== 'stale' && !isPutOff(row)),
    settled: rows
      .filter(({ settled }) => settled && settled.outcome !== 'renewed' && settled.day >= since)
      .sort(byPlace),
    dismissed: rows.filter((row) => isListed(row) && row.until === DISMISSED && row.idle <= STALE_AFTER_DAYS),
    putOff: inbox.filter(isPutOff),
  };
}
