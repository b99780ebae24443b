import {
  appendFileSync,
  truncateSync,
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  statSync,
} from 'node:fs';
import { access, constants } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { PlandeckError } from '../../../shared/errors';
import { displace, syncDirectory, withStaged } from '../../disk/atomic';
import { fault, isMissing } from '../../disk/faults';
import { isPlanName } from '../../disk/names';
import { nativeCalls } from '../../disk/native/index';
import type { Native } from '../../disk/native/types';
import type { FileBytes } from '../../disk/source';
import { isOurTemporary, isStray } from '../../disk/temporary';

/** Another program's temporary file that is older than this is a stray or a log, not a save in progress. */
const SAVE_IN_PROGRESS_MS = 500;

export interface Swapped {
  /**
   * A descriptor of the replaced file, which the caller must close. After an exchange it also holds any
   * version saved since our last check. It is null after a plain rename on Windows, which fails anyway while
   * another program is writing.
   */
  descriptor: number | null;
  /** What the plan held at our last look, and what took its place. */
  before: Buffer;
  written: Buffer;
}

/** Replaces the file if it still starts with what was read. Null when another writer came first. */
export async function swap(
  file: string,
  name: string,
  read: FileBytes,
  bytes: Buffer,
): Promise<Swapped | null> {
  try {
    // A rename ignores the file's own permissions, so a read-only plan has to be refused here.
    const writable = await access(file, constants.W_OK).then(() => true, isMissing);
    if (!writable || (read.stats.mode & 0o222) === 0) {
      throw new PlandeckError('failed', `Cannot write ${name}: it is read-only.`);
    }
    const native = await nativeCalls();
    const swapped = await withStaged(file, bytes, { stats: read.stats, native }, (staged) =>
      commit(file, read.bytes, staged, bytes, native),
    );
    if (swapped) await syncDirectory(dirname(file));
    return swapped;
  } catch (error) {
    if (isMissing(error)) return null;
    throw fault(`Cannot write ${name}`, error);
  }
}

export function readDescriptor(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(fstatSync(descriptor).size);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
}

export function startsWith(bytes: Buffer, start: Buffer): boolean {
  return bytes.subarray(0, start.length).equals(start);
}

const lastLineOf = (bytes: Buffer): Buffer => bytes.subarray(bytes.lastIndexOf('\n', -2) + 1);

const entriesChangedAt = (file: string): number => statSync(dirname(file)).mtimeMs;

/** Synchronous, so that only microseconds pass between the last look and the rename. */
function commit(
  file: string,
  expected: Buffer,
  staged: string,
  bytes: Buffer,
  native: Native,
): Swapped | null {
  let held: number | null = openSync(file, 'r');
  try {
    const { ino } = fstatSync(held);
    const before = readDescriptor(held);
    if (!startsWith(before, expected)) return null;
    // Text appended since our read is carried over. Starting again would never catch up with an agent that
    // streams.
    const appended = before.subarray(expected.length);
    if (appended.length > 0) {
      if (!lastLineOf(bytes).equals(lastLineOf(expected))) return null;
      truncateSync(staged, bytes.length);
      appendFileSync(staged, appended);
    }
    const listed = entriesChangedAt(file);
    if (isBeingSaved(file) || !readDescriptor(held).equals(before)) return null;
    if (process.platform === 'win32') {
      closeSync(held);
      held = null;
    }
    if (statSync(file).ino !== ino || entriesChangedAt(file) !== listed) return null;
    let descriptor = displace(staged, file, native);
    if (descriptor === null) [descriptor, held] = [held, null];
    return { descriptor, before, written: Buffer.concat([bytes, appended]) };
  } finally {
    if (held !== null) closeSync(held);
  }
}

/**
 * Whether another program has a temporary file for this plan. We wait for its save, since two renames at once
 * would lose the click or that save. It also deletes temporary files left by killed Plandeck processes.
 */
function isBeingSaved(file: string): boolean {
  const [directory, plan] = [dirname(file), basename(file)];
  return readdirSync(directory).some((name) => {
    if (isOurTemporary(name)) {
      if (isStray(directory, name)) rmSync(join(directory, name), { force: true });
      return false;
    }
    if (name === plan || !(name.includes(plan) || /\bte?mp/i.test(name)) || isPlanName(name)) return false;
    const stats = lstatSync(join(directory, name), { throwIfNoEntry: false });
    if (!stats) return true;
    const created = Math.min(stats.birthtimeMs || Infinity, stats.mtimeMs);
    return stats.isFile() && Math.abs(Date.now() - created) < SAVE_IN_PROGRESS_MS;
  });
}
