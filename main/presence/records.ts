import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readStore } from '../store/read';
import type { Format } from '../store/types';

/** No record is of use for longer than this after its last change. */
export const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

/**
 * The records of all folders share one directory, and name files by their full paths. An agent often works in a
 * repository while the window shows a folder inside it.
 */
export const presenceDirOf = (home: string): string => join(home, 'presence', 'v1');

type RecordKind = 'conversation' | 'wait' | 'window';

export function recordFile(home: string, kind: RecordKind, name: string): string {
  return join(presenceDirOf(home), `${kind}-${name}.json`);
}

/** Every record of one kind. It clears away those that are too old to matter. */
export function readRecords<Value extends object>(
  home: string,
  kind: RecordKind,
  format: Format<Value>,
): Value[] {
  const directory = presenceDirOf(home);
  try {
    return readdirSync(directory)
      .filter((name) => name.startsWith(`${kind}-`) && name.endsWith('.json'))
      .map((name) => join(directory, name))
      .filter((file) => !removeIfOld(file))
      .map((file) => readStore({ file, format }))
      .filter((value) => value !== format.empty);
  } catch {
    // No agent has been here yet.
    return [];
  }
}

function removeIfOld(file: string): boolean {
  const isOld = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > KEPT_MS;
  if (isOld) removeRecord(file);
  return isOld;
}

export function removeRecord(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // A sandbox may forbid the removal. A leftover record names a dead process, and so is ignored.
  }
}
