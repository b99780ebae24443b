import { join } from 'node:path';
import * as z from 'zod/mini';
import type { SetAside } from '../../shared/api/archive';
import { DISMISSED } from '../../shared/archive/triage';
import { addDays, localDay } from '../../shared/days';
import { RECENT_DAYS } from '../../shared/archive/recent';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

export const untilSchema = z.union([z.literal(DISMISSED), z.iso.date()]);
const schema = z.object({ rows: z.record(z.string(), untilSchema) });

const storeIn = (dataDir: string): Store<{ rows: SetAside }> => ({
  file: join(dataDir, 'set-aside.json'),
  format: {
    holds: 'Your dismissed and snoozed rows',
    version: 1,
    empty: { rows: {} },
    parse: (json) => schema.parse(json),
  },
});

/** What the user has dismissed or snoozed in a folder. */
export function readSetAside(dataDir: string): Promise<SetAside> {
  return Promise.resolve(readStore(storeIn(dataDir)).rows);
}

/** Null brings a row back. */
export async function changeSetAside(
  home: string,
  dataDir: string,
  changes: Record<string, string | null>,
): Promise<SetAside> {
  const longOver = addDays(localDay(), -RECENT_DAYS);
  const changed = await changeStore(home, storeIn(dataDir), ({ rows }) => ({
    rows: Object.fromEntries(
      Object.entries({ ...rows, ...changes }).flatMap(([key, until]) =>
        until !== null && (until === DISMISSED || until > longOver) ? [[key, until]] : [],
      ),
    ),
  }));
  return changed.rows;
}
