import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PlanVersion } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import { keepVersion } from '../../journal/history';
import { CUT_SHORT_MS, endingOf, endsMidLine, looksCutShort, type FileEnding } from './cut-short';
import { digest } from '../../disk/digest';
import { createWhole } from '../../disk/create';
import { codeOf, fault, isMissing } from '../../disk/faults';
import type { PlanHandle } from '../plan-handle';
import { checkSize, readSource, type FileBytes, type SizedBytes } from '../../disk/source';
import { swap } from './swap';

/** A file that changed this recently may be half written. */
const SETTLING_MS = 300;
/** A write waits until this long after another program's last write, unless that program never pauses. */
const STILL_MS = 40;
const STILL_PATIENCE_MS = 500;
const MIN_ATTEMPTS = 20;
const PATIENCE_MS = 3_000;

/** What this process last wrote to each file. */
const ownVersions = new Map<string, FileEnding & { version: string }>();

/**
 * Reads the plan, asks `change` for its new bytes, and replaces it. It starts again if another program writes
 * in between. The caller holds the lock.
 */
export async function rewrite<Change extends { bytes: Buffer }>(
  handle: PlanHandle,
  by: PlanVersion['by'],
  change: (source: FileBytes) => Promise<Change>,
): Promise<Change> {
  const started = Date.now();
  for (let attempt = 1; ; attempt++) {
    const isLast = attempt >= MIN_ATTEMPTS && Date.now() - started > PATIENCE_MS;
    let source: FileBytes | undefined;
    let changed: Change | undefined;
    try {
      source = await readWhenStill(handle);
      changed = await change(source);
      if (by !== 'outside') checkSize(changed.bytes, handle.path);
    } catch (error) {
      if (isLast || !mayBeMidWrite(error, source, started)) throw error;
    }
    if (source && changed && (await replace(handle, source, changed.bytes, by))) return changed;
    if (isLast) {
      throw new PlandeckError('refused', `${handle.path} keeps changing, so nothing was written. Try again.`);
    }
    await sleep(Math.random() * Math.min(attempt * 3, 40));
  }
}

/** Like `rewrite`, but a missing plan is created by applying `change` to `opening`, if that is given. */
export async function rewriteOrCreate<Change extends { bytes: Buffer }>(
  handle: PlanHandle,
  by: PlanVersion['by'],
  opening: string | undefined,
  change: (source: SizedBytes) => Promise<Change>,
): Promise<Change> {
  if (opening === undefined || existsSync(handle.file)) return rewrite(handle, by, change);
  const bytes = Buffer.from(opening);
  const changed = await change({ bytes, stats: { size: bytes.length } });
  try {
    await createWhole(handle.file, changed.bytes);
  } catch (error) {
    // The agent may have made the plan in this very moment.
    if (codeOf(error) === 'EEXIST' && existsSync(handle.file)) return rewrite(handle, by, change);
    throw fault(`Cannot make ${handle.path}`, error);
  }
  await keepVersion(handle.journalDir, changed.bytes, by, Date.now()).catch(() => {});
  handle.written(changed.bytes);
  return changed;
}

/** Waits for another writer to finish: a half-written file may hold the item, but replacing it would lose the rest. */
export async function readWhenStill({ file, path }: PlanHandle): Promise<FileBytes> {
  const started = performance.now();
  const own = ownVersions.get(file);
  for (;;) {
    const looked = Date.now();
    const source = await readSource(file, path);
    if (own?.version === digest(source.bytes)) return source;
    const stillMs = stillnessFor(source.bytes, own);
    // A network drive's clock may be ahead of ours.
    const age = Math.max(looked - source.stats.mtimeMs, source.stats.mtimeMs - Date.now(), 0);
    if (age >= stillMs || performance.now() - started > stillMs + STILL_PATIENCE_MS) return source;
    await sleep(Math.min(stillMs - age, STILL_MS));
  }
}

function stillnessFor(bytes: Buffer, own: FileEnding | undefined): number {
  if (own) return looksCutShort(bytes, own) ? CUT_SHORT_MS : STILL_MS;
  return endsMidLine(bytes) ? SETTLING_MS : STILL_MS;
}

/** Whether an error may only mean that an agent has truncated the file and is about to write it. */
function mayBeMidWrite(error: unknown, source: FileBytes | undefined, started: number): boolean {
  if (!source) return isMissing(error) && Date.now() - started < SETTLING_MS;
  const isRefusal = error instanceof PlandeckError && error.code === 'refused';
  const patience = source.bytes.length === 0 ? PATIENCE_MS : SETTLING_MS;
  return isRefusal && Math.abs(Date.now() - source.stats.mtimeMs) < patience;
}

async function replace(
  handle: PlanHandle,
  source: FileBytes,
  bytes: Buffer,
  by: PlanVersion['by'],
): Promise<boolean> {
  if (bytes.equals(source.bytes)) return true;
  const swapped = await swap(handle.file, handle.path, source, bytes);
  if (!swapped) return false;
  ownVersions.set(handle.file, { version: digest(bytes), ...endingOf(bytes) });

  const { descriptor, before } = swapped;
  const modified = before.length > source.bytes.length ? Date.now() : source.stats.mtimeMs;
  if (descriptor !== null) {
    const rescue = (carryOver: (current: Buffer) => Promise<Buffer>): Promise<void> =>
      handle.locked(async () => {
        await rewrite(handle, 'outside', async (now) => ({ bytes: await carryOver(now.bytes) }));
      });
    handle.salvage.watch({ ...swapped, file: handle.file, descriptor, modified, rescue });
  }
  await keepVersions(handle.journalDir, { ...source, bytes: before }, swapped.written, by);
  handle.written(swapped.written);
  return true;
}

/** Adds both versions to the history. Errors are ignored, since the plan itself has been written. */
async function keepVersions(
  journalDir: string,
  before: FileBytes,
  after: Buffer,
  by: PlanVersion['by'],
): Promise<void> {
  await keepVersion(journalDir, before.bytes, 'outside', before.stats.mtimeMs)
    .then(() => keepVersion(journalDir, after, by, Date.now()))
    .catch(() => {});
}
