import type { InboxRow } from '../../../shared/api/items';
import { DISMISSED } from '../../../shared/set-aside';
import { mapPaths, pathIn } from '../../base/bridge/folders';

export type Group = InboxRow['group'] | 'dropped';

/** A row of the Inbox as the page has it. Each of its paths names its folder. */
export interface Entry extends Omit<InboxRow, 'group'> {
  /** A name that is unique among the entries. */
  name: string;
  group: Group;
}

interface GroupLook {
  title: string;
  /** Its rows need the user by today. The Inbox is clear when there are none. */
  isDue?: true;
  startsFolded?: true;
}

/** In the order of the list. */
export const GROUP_LOOKS: Record<Group, GroupLook> = {
  blocked: { title: 'An agent is waiting', isDue: true },
  today: { title: 'Today', isDue: true },
  earlier: { title: 'From earlier days', isDue: true },
  upcoming: { title: 'Upcoming' },
  stale: { title: 'Stale', startsFolded: true },
  dropped: { title: 'Dropped', startsFolded: true },
};

export const GROUP_ORDER = Object.keys(GROUP_LOOKS) as Group[];

export const isDue = ({ group }: Entry): boolean => GROUP_LOOKS[group].isDue === true;

export function entriesOf(rows: InboxRow[]): Entry[] {
  const counts = new Map<string, number>();
  return rows
    .map((row): Entry => {
      const place = JSON.stringify([row.folder, row.path, row.id]);
      // A list of waits may have one line twice.
      const count = (counts.get(place) ?? 0) + 1;
      counts.set(place, count);
      const group = row.until === DISMISSED ? 'dropped' : row.group;
      return { ...mapPaths(row, (path) => pathIn(row.folder, path)), name: `${place} ${count}`, group };
    })
    .sort((a, b) => GROUP_ORDER.indexOf(a.group) - GROUP_ORDER.indexOf(b.group));
}

/** What an entry has become: itself, the row of a later day's copy, or the one new row that stands in its place. */
export function entryAfterChange(entry: Entry, before: Entry[], after: Entry[]): Entry | undefined {
  const same =
    after.find(({ name }) => name === entry.name) ??
    after.find(({ copies }) => copies.some(({ path, id }) => path === entry.path && id === entry.id));
  if (same) return same;
  const onlyIn = (own: Entry[], other: Entry[]): Entry[] => {
    const names = new Set(other.map(({ name }) => name));
    return own.filter(
      ({ name, path, type }) => path === entry.path && type === entry.type && !names.has(name),
    );
  };
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  const isReworded = ({ text, line }: Entry): boolean => text === entry.text || line === entry.line;
  return gone.length === 1 && gone[0]?.name === entry.name && come.length === 1
    ? come.find(isReworded)
    : undefined;
}

/**
 * The entry to show after one is dealt with: the next down the list, or else an earlier one that was skipped.
 * It never moves from a due entry to one that is not due.
 */
export function nextAfter(
  entry: Entry,
  listed: Entry[],
  isOpen: (other: Entry) => boolean,
): Entry | undefined {
  const at = listed.findIndex(({ name }) => name === entry.name);
  const others = [...listed.slice(at + 1), ...listed.slice(0, Math.max(at, 0))].filter(isOpen);
  return others.find((other) => (isDue(entry) ? isDue(other) : other.group === entry.group));
}
