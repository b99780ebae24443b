import type { Copy, LookAlike, Row, Settlement } from '../../shared/api/items';
import { daysBetween } from '../../shared/days';
import { settledOn } from './anew';
import type { CopyLink, Placed } from './types';

export interface RowContext {
  folder: string;
  today: string;
  /** The date of the newest plan that is not still to come. */
  newest: string;
}

/** A row, and its copies as the model has them, oldest first. */
export interface LinkedRow {
  row: Row;
  links: CopyLink[];
  last: CopyLink;
}

/** The keys under which a copy may have been set aside, its own first. Earlier releases stored the same. */
export function keysOf({ item, file }: Placed): string[] {
  const isAsk = item.type === 'decision' || item.type === 'draft';
  const prefix = isAsk ? 'ask' : `${item.type} ${file.date ?? file.path}`;
  return [isAsk ? item.rev : item.id, ...(item.aliases ?? [])].map((name) => `${prefix} ${name}`);
}

function copyOf({ item: { id, line, text, outcome }, file: { path, day }, reason }: CopyLink): Copy {
  return { path, id, line, day, text, ...(reason && { reason }), ...(outcome && { outcome }) };
}

function settlementOf(placed: Placed | undefined): Settlement | null {
  if (!placed?.item.outcome) return null;
  const { id, line, outcome, answer } = placed.item;
  return { path: placed.file.path, id, line, outcome, day: settledOn(placed), ...(answer && { answer }) };
}

/** An agent may carry a task that was put off and leave its day out. The day holds until the user marks a later copy. */
function startOfRow(links: CopyLink[]): string | undefined {
  const { item, file } = links.at(-1) as CopyLink;
  const earlier = links.findLast((link) => link.item.startsOn || link.item.marked)?.item.startsOn;
  return item.startsOn ?? (earlier && earlier > file.day ? earlier : undefined);
}

function rowOf(last: CopyLink, { folder, today, newest }: RowContext): LinkedRow {
  const links: CopyLink[] = [];
  for (let link: CopyLink | undefined = last; link; link = link.before) links.push(link);
  const [first = last] = links.reverse();
  const { type, id, rev, text, line, since, markdown = text, details = [], parent = null } = last.item;
  const { path, day, date, isNote } = last.file;
  const startsOn = startOfRow(links);
  const followed = settlementOf(first.follows?.link.settledBy);
  const row: Row = {
    ...{ folder, key: keysOf(first)[0] ?? '', type, id, rev, text, path, line },
    copies: links.map(copyOf),
    firstSeen: first.file.day,
    lastSeen: day,
    days: new Set(links.map(({ file }) => file.day)).size,
    age: Math.max(0, daysBetween(since ?? first.file.day, today)),
    // A task that was put off has not been idle before its day.
    idle: Math.max(0, daysBetween(startsOn && startsOn > day ? startsOn : day, newest)),
    settled: settlementOf(last.settledBy),
  };
  if (followed && first.follows) row.follows = { ...followed, reason: first.follows.reason };
  if (startsOn) row.startsOn = startsOn;
  if (last.item.lacks) row.lacks = last.item.lacks;
  if (isNote) row.isInNote = true;
  if (date === null) row.isUndated = true;
  if (type === 'task') row.carried = { markdown, details, parent };
  return { row, links, last };
}

const lookAlikeOf = (
  { item: { id, line, text }, file: { path, day } }: CopyLink,
  reason: string,
): LookAlike => ({
  ...{ path, id, line, day, text, reason },
});

/** Makes a row from each chain's newest link. Two rows that may be the same item point at each other. */
export function rowsOf(lasts: CopyLink[], context: RowContext): LinkedRow[] {
  const rows = lasts.map((last) => rowOf(last, context));
  const byLast = new Map(rows.map((each) => [each.last, each.row]));
  for (const { row, links } of rows) {
    const [first] = links;
    // If a later plan continued the earlier item, both were listed side by side, so they are different items.
    const earlier = first?.doubt && byLast.get(first.doubt.link);
    if (!first?.doubt || !earlier) continue;
    row.lookAlike = lookAlikeOf(first.doubt.link, first.doubt.reason);
    earlier.lookAlike ??= lookAlikeOf(first, first.doubt.reason);
  }
  return rows;
}
