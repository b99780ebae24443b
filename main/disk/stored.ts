import { readFile } from 'node:fs/promises';
import type { ZodMiniType } from 'zod/mini';
import { PlandeckError } from '../../shared/errors';
import { writeAtomic } from './atomic';
import { fault, isMissing } from './faults';
import { withLock } from './lock';

/** A versioned JSON file in the app's data folder. */
export interface Stored<Value> {
  home: string;
  file: string;
  schema: ZodMiniType<Value>;
}

/** Null when there is no file. One that is damaged or of another version is an error, so it is never overwritten. */
export async function readStored<Value>({ file, schema }: Stored<Value>): Promise<Value | null> {
  const text = await readFile(file, 'utf8').catch((error: unknown) => {
    if (isMissing(error)) return null;
    throw fault(`Cannot read ${file}`, error);
  });
  try {
    return text === null ? null : schema.parse(JSON.parse(text));
  } catch {
    const advice = 'Update Plandeck, or move the file away.';
    throw new PlandeckError('failed', `${file} is damaged or from a newer version. ${advice}`);
  }
}

/** Durably, and one process at a time. If `change` throws, nothing is written. */
export function changeStored<Value>(
  stored: Stored<Value>,
  change: (before: Value | null) => Value,
): Promise<void> {
  return withLock(stored.home, stored.file, async () => {
    const after = change(await readStored(stored));
    await writeAtomic(stored.file, JSON.stringify(after)).catch((error: unknown) => {
      throw fault(`Cannot write ${stored.file}`, error);
    });
  });
}
