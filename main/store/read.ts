import { readFileSync } from 'node:fs';
import { PlandeckError } from '../../shared/errors';
import { fault, isMissing } from '../disk/faults';
import { reportFlaw } from './flaws';
import type { Flaw, Format, Store } from './types';

// Hooks, `parse` and lint's rules read stores, so reading is synchronous, takes no lock and loads no library.

function decode<Value extends object>(text: string, format: Format<Value>): Value | 'damaged' | 'newer' {
  try {
    const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    const { version } = json as { version?: unknown };
    if (typeof version === 'number' && version > format.version) return 'newer';
    const current = version === format.version ? json : format.upgrade?.(json);
    return (current === undefined ? null : format.parse(current)) ?? 'damaged';
  } catch {
    return 'damaged';
  }
}

function flawOf(kind: 'damaged' | 'newer', { file, format }: Store<object>): Flaw {
  const outcome =
    kind === 'newer'
      ? 'are from a newer version of Plandeck, and are left as they are. Update Plandeck to use them.'
      : format.worth === 'vital'
        ? 'are damaged. Mend the file, or move it away.'
        : 'are damaged, and are not in use. The next change starts afresh, and keeps the damaged file beside the new one.';
  return { kind, file, message: `${format.holds} in ${file} ${outcome}` };
}

/** Reads a store, and returns any flaw instead of reporting it. With a flaw, the value is the empty one. */
export function inspectStore<Value extends object>(store: Store<Value>): { value: Value; flaw?: Flaw } {
  const { file, format } = store;
  try {
    const value = decode(readFileSync(file, 'utf8'), format);
    return typeof value === 'string' ? { value: format.empty, flaw: flawOf(value, store) } : { value };
  } catch (error) {
    if (isMissing(error)) return { value: format.empty };
    const { message } = fault(`${format.holds} in ${file} cannot be read`, error);
    return { value: format.empty, flaw: { kind: 'unreadable', file, message } };
  }
}

/**
 * Reads a store. A file that cannot be used is reported and reads as empty, unless it is vital, which throws.
 */
export function readStore<Value extends object>(store: Store<Value>): Value {
  const { value, flaw } = inspectStore(store);
  if (flaw && store.format.worth === 'vital') throw new PlandeckError('failed', flaw.message);
  if (flaw && store.format.worth !== 'cache') reportFlaw(flaw);
  return value;
}
