import { randomBytes } from 'node:crypto';
import { renameSync, type Stats } from 'node:fs';
import { mkdir, open, realpath, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, nullIfMissing } from './faults';

const BUSY_PAUSES_MS = [10, 30, 80, 200, 500];

/** The process that wrote one of our temporary files, or null for any other name. */
export function temporaryOwner(name: string): number | null {
  const pid = /^\.plandeck-(\d+)-[0-9a-f]{8}\.tmp$/.exec(name)?.[1];
  return pid ? Number(pid) : null;
}

/**
 * Puts the bytes on disk beside `file`, with the mode and owner of `like`, and has `commit` rename them.
 * Whatever is not renamed is removed.
 */
export async function withStaged<Result>(
  file: string,
  bytes: string | Uint8Array,
  like: Stats | null,
  commit: (temporary: string) => Result,
): Promise<Result> {
  const temporary = join(dirname(file), `.plandeck-${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
  try {
    const handle = await open(temporary, 'wx', like ? 0o600 : 0o666);
    try {
      await Promise.all([handle.writeFile(bytes), like && resemble(handle, like)]);
      await handle.sync();
    } finally {
      await handle.close();
    }
    return await retryWhileBusy(() => commit(temporary));
  } finally {
    await rm(temporary, { force: true }).catch(() => {});
  }
}

/** Only root may give a file away, and some disks have neither owners nor modes. */
function resemble(handle: FileHandle, { uid, gid, mode }: Stats): Promise<unknown> {
  return Promise.allSettled([
    handle.chown(uid, gid).catch(() => handle.chown(-1, gid)),
    handle.chmod(mode & 0o777),
  ]);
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

/** Writes all of a file or none of it. Makes its folders, and keeps a symlink and the file's mode. */
export async function writeAtomic(file: string, bytes: string | Uint8Array): Promise<void> {
  const real = (await realpath(file).catch(nullIfMissing)) ?? file;
  const existing = await stat(real).catch(nullIfMissing);
  if (!existing) await mkdir(dirname(real), { recursive: true });
  await withStaged(real, bytes, existing, (temporary) => renameSync(temporary, real));
  await syncDirectory(dirname(real));
}
