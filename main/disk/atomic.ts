import { closeSync, openSync, renameSync, rmSync, type Stats } from 'node:fs';
import { mkdir, open, realpath, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, nullIfMissing } from './faults';
import type { Native } from './native/types';
import { temporaryBeside } from './temporary';

const BUSY_PAUSES_MS = [10, 30, 80, 200, 500];

/** The file that is about to be replaced. With `native`, its attributes and access list are kept too. */
interface Original {
  stats: Stats;
  native: Native | null;
}

/**
 * Writes the bytes to a temporary file beside `file`, with the original's owner and mode, and calls `commit`
 * to rename it. The temporary file is removed if it is still there afterwards.
 */
export async function withStaged<Result>(
  file: string,
  bytes: string | Uint8Array,
  original: Original | null,
  commit: (temporary: string) => Result,
): Promise<Result> {
  const temporary = temporaryBeside(file);
  try {
    const handle = await open(temporary, 'wx', original ? 0o600 : 0o666);
    try {
      await handle.writeFile(bytes);
      if (original) {
        // Only root may give a file away, and some disks have neither owners nor modes.
        const { uid, gid, mode } = original.stats;
        await handle.chown(uid, gid).catch(() => handle.chown(-1, gid).catch(() => {}));
        // The access list is copied before the mode, since the mode alone would open the file to its whole
        // group.
        original.native?.copyAttributes(file, temporary);
        await handle.chmod(mode & 0o777).catch(() => {});
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
    return await retryWhileBusy(() => commit(temporary));
  } finally {
    await rm(temporary, { force: true }).catch(() => {});
  }
}

/**
 * Replaces `file` with `staged`. Returns a descriptor of the replaced file, which the caller must close, or
 * null where the system has only a plain rename.
 */
export function displace(staged: string, file: string, native: Native | null): number | null {
  const displaced = native?.exchange(staged, file);
  if (!displaced) {
    renameSync(staged, file);
    return null;
  }
  // The write has succeeded, so errors from here on are not thrown.
  let descriptor = null;
  try {
    descriptor = openSync(displaced, 'r');
    rmSync(displaced);
  } catch {
    // At worst a hidden file is left behind.
  }
  return descriptor;
}

/** On Windows a rename fails for as long as a scanner or an indexer has the file open. */
async function retryWhileBusy<Result>(attempt: () => Result): Promise<Result> {
  for (const pause of BUSY_PAUSES_MS) {
    try {
      return attempt();
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error))) throw error;
      await sleep(pause);
    }
  }
  return attempt();
}

/** Makes a rename in this directory survive a power cut, on the systems that can. */
export async function syncDirectory(directory: string): Promise<void> {
  const handle = await open(directory, 'r').catch(() => null);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/**
 * Writes all of a file or none of it. Makes its folders, and keeps a symlink and the file's mode. A file of
 * the user's is written with `native`, which keeps its attributes too.
 */
export async function writeAtomic(
  file: string,
  bytes: string | Uint8Array,
  native: Native | null = null,
): Promise<void> {
  const real = (await realpath(file).catch(nullIfMissing)) ?? file;
  const stats = await stat(real).catch(nullIfMissing);
  if (!stats) await mkdir(dirname(real), { recursive: true });
  await withStaged(real, bytes, stats && { stats, native }, (temporary) => {
    const displaced = displace(temporary, real, stats?.isFile() ? native : null);
    if (displaced !== null) closeSync(displaced);
  });
  await syncDirectory(dirname(real));
}
