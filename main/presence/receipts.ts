import { join } from 'node:path';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';
import { KEPT_MS, presenceDirOf } from './records';

/** When an agent first heard each answer, by the id of its journal entry. */
type Receipts = Record<string, number>;

function storeOf(home: string): Store<{ heard: Receipts }> {
  return {
    file: join(presenceDirOf(home), 'receipts.json'),
    format: {
      holds: 'The times at which agents heard your answers',
      version: 1,
      worth: 'cache',
      empty: { heard: {} },
      parse(json) {
        const { heard } = json as { heard: Receipts };
        return Object.values(heard).every(Number.isFinite) ? { heard } : null;
      },
    },
  };
}

export const readReceipts = (home: string): Receipts => readStore(storeOf(home)).heard;

/**
 * Records that an agent has heard these answers. Errors are ignored, since a sandbox may forbid the write.
 */
export async function keepReceipts(home: string, entryIds: string[]): Promise<void> {
  if (entryIds.length === 0) return;
  const now = Date.now();
  await changeStore(home, storeOf(home), ({ heard }) => {
    const earlier = Object.entries(heard).filter(([, at]) => now - at < KEPT_MS);
    return { heard: Object.fromEntries([...entryIds.map((id) => [id, now]), ...earlier]) as Receipts };
  }).catch(() => {});
}
