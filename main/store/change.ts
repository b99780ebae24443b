import { PlandeckError } from '../../shared/errors';
import { fault } from '../disk/faults';
import { withLock } from '../disk/lock';
import { keepDamaged, writeDurably, writeQuickly } from './files';
import { reportFlaw } from './flaws';
import { inspectStore } from './read';
import type { Store } from './types';

/**
 * Reads, changes and writes a store, one process at a time, and returns what it now holds. Nothing is written if
 * `change` throws or returns the value that it was given. A file that is newer or cannot be read is never replaced.
 */
export function changeStore<Value extends object>(
  home: string,
  store: Store<Value>,
  change: (before: Value) => Value | Promise<Value>,
): Promise<Value> {
  const { file, format } = store;
  return withLock(home, file, async () => {
    const { value: before, flaw } = inspectStore(store);
    if (flaw && (flaw.kind !== 'damaged' || format.worth === 'vital'))
      throw new PlandeckError('failed', flaw.message);
    const after = await change(before);
    if (after === before) return before;
    try {
      const kept = flaw && format.worth !== 'cache' ? await keepDamaged(file) : null;
      await write(store, after);
      const message = `${format.holds} were damaged, and have been started afresh. The old file is kept as ${kept}.`;
      if (kept) reportFlaw({ kind: 'damaged', file, message });
    } catch (error) {
      throw fault(`Cannot write ${file}`, error);
    }
    return after;
  });
}

async function write<Value extends object>({ file, format }: Store<Value>, value: Value): Promise<void> {
  const json = { version: format.version, ...value };
  const text = format.isIndented ? `${JSON.stringify(json, null, 2)}\n` : JSON.stringify(json);
  if (format.worth === 'minor' || format.worth === 'cache') writeQuickly(file, text);
  else await writeDurably(file, text);
}
