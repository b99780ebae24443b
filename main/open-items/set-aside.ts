import { join } from 'node:path';
import * as z from 'zod/mini';
import type { SetAside } from '../../shared/api/items';
import { addDays, localDay } from '../../shared/days';
import { profileOf } from '../../shared/matching/index';
import { pairUp } from '../../shared/matching/pairing';
import { DISMISSED, RECENT_DAYS } from '../../shared/set-aside';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';
import { type Remembered, remember, rememberedSchema } from './remembered';
import { keysOf, type LinkedRow } from './rows';
import { comparableOf } from './types';

export interface StoredSetAside {
  rows: SetAside;
  /** Each row's words under the same key, so that the row is recognised after its file rewords it. */
  items?: Record<string, Remembered>;
}

export const untilSchema = z.union([z.literal(DISMISSED), z.iso.date()]);
const schema = z.object({
  rows: z.record(z.string(), untilSchema),
  items: z.optional(z.record(z.string(), rememberedSchema)),
});

const storeIn = (dataDir: string): Store<StoredSetAside> => ({
  file: join(dataDir, 'set-aside.json'),
  format: {
    holds: 'Your dismissed and snoozed rows',
    version: 1,
    empty: { rows: {} },
    parse: (json) => schema.parse(json),
  },
});

/** What the user has dismissed or snoozed in a folder. */
export const readSetAside = (dataDir: string): StoredSetAside => readStore(storeIn(dataDir));

/**
 * Dismisses or snoozes rows, or brings them back when given null. `rows` lets a change reach a row's earlier
 * keys too.
 */
export function changeSetAside(
  home: string,
  dataDir: string,
  changes: Record<string, string | null>,
  rows: LinkedRow[] = [],
): Promise<StoredSetAside> {
  const longOver = addDays(localDay(), -RECENT_DAYS);
  const changed = rows.filter(({ row }) => Object.hasOwn(changes, row.key));
  const replaced = changed.flatMap(({ links }) => links.flatMap(keysOf)).map((key) => [key, null] as const);
  const said = changed.map(({ row, last }) => [row.key, remember(last)] as const);
  return changeStore(home, storeIn(dataDir), (before) => {
    const kept = Object.entries({ ...before.rows, ...Object.fromEntries(replaced), ...changes }).flatMap(
      ([key, until]) =>
        until !== null && (until === DISMISSED || until > longOver) ? [[key, until] as const] : [],
    );
    const keys = new Set(kept.map(([key]) => key));
    const items = [...Object.entries(before.items ?? {}), ...said].filter(([key]) => keys.has(key));
    return { rows: Object.fromEntries(kept), items: Object.fromEntries(items) };
  });
}

/** Gives each row that the user has set aside its `until`, and the key under which that is stored. */
export function applySetAside(rows: LinkedRow[], { rows: untils, items = {} }: StoredSetAside): void {
  const unused = new Set(Object.keys(untils));
  if (unused.size === 0) return;
  for (const { row, links } of rows) {
    const keys = links.flatMap(keysOf).filter((key) => Object.hasOwn(untils, key));
    const key = keys.at(-1);
    if (key) Object.assign(row, { key, until: untils[key] });
    for (const used of keys) unused.delete(used);
  }

  // A key that no row has any more belongs to a copy that was reworded in its own file.
  const orphans = [...unused].flatMap((key) => (items[key] ? [{ key, ...items[key] }] : []));
  for (const path of new Set(orphans.map((orphan) => orphan.path))) {
    const copies = rows.flatMap(({ row, links }) => {
      const link = row.until ? undefined : links.find(({ file }) => file.path === path);
      return link ? [{ row, profile: profileOf(comparableOf(link.item)) }] : [];
    });
    if (copies.length === 0) continue;
    const lost = orphans.filter((orphan) => orphan.path === path);
    const earlier = lost.map(({ key, words }) => ({ key, profile: profileOf(words) }));
    for (const { before, after } of pairUp(earlier, copies).same)
      Object.assign(after.row, { key: before.key, until: untils[before.key] });
  }
}
