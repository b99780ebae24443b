import { existsSync } from 'node:fs';
import type { PlanDocument, PlanVersion } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import { keepVersion, listVersions, readVersion } from '../../journal/history';
import { readJournal } from '../../journal/journal';
import { recordsOfReplacement, restorationEntry } from '../../journal/restoration';
import { addToJournal } from './actions';
import { currentDocument } from '../reading/documents';
import { decode, encode } from '../../disk/encoding';
import type { PlanHandle } from '../plan-handle';
import { rewriteOrCreate } from './rewrite';
import { versionOf } from '../reading/snapshots';
import { decodeSource, type FileBytes, type SizedBytes } from '../../disk/source';

async function bytesOf({ path, journalDir }: PlanHandle, id: string): Promise<Buffer> {
  const bytes = await readVersion(journalDir, id);
  if (!bytes) throw new PlandeckError('refused', `That version of ${path} is no longer kept.`);
  return bytes;
}

export async function versionText(handle: PlanHandle, id: string): Promise<string> {
  return decode(await bytesOf(handle, id), handle.path).text;
}

/**
 * Adds another program's version to the history. It takes the lock, since the writer may be a Plandeck
 * process.
 */
export function keepShownVersion({ journalDir, locked }: PlanHandle, source: FileBytes): Promise<void> {
  const { bytes, stats } = source;
  const shownAt = Date.now();
  return locked(async () => {
    const [newest] = await listVersions(journalDir);
    const isOvertaken = newest !== undefined && newest.time > shownAt;
    if (!isOvertaken && stats.size <= bytes.length)
      await keepVersion(journalDir, bytes, 'outside', stats.mtimeMs);
  });
}

/** Puts an earlier version back. A plan that has been deleted is created again. */
export async function restoreVersion(handle: PlanHandle, id: string, version: string): Promise<PlanDocument> {
  const bytes = await bytesOf(handle, id);
  const time = (await listVersions(handle.journalDir)).find((kept) => kept.id === id)?.time ?? Date.now();
  return replaceWhole(
    handle,
    { version, label: 'Restore', restores: { time } },
    ({ bytes: start, stats }) => {
      if (stats.size <= start.length) return bytes;
      throw new PlandeckError(
        'failed',
        `${handle.path} is too large to keep a copy of, so it was not replaced.`,
      );
    },
  );
}

export function replaceText(
  handle: PlanHandle,
  version: string,
  text: string,
  label: string,
): Promise<PlanDocument> {
  const { path } = handle;
  return replaceWhole(handle, { version, label }, (source) =>
    encode(text, decodeSource(source, path).encoding, path),
  );
}

interface Replacement {
  /** The version that the file must still have. */
  version: string;
  label: string;
  restores?: Pick<PlanVersion, 'time'>;
}

/** What a deleted plan last said. */
async function lastKept(handle: PlanHandle): Promise<Buffer> {
  const [newest] = await listVersions(handle.journalDir);
  return bytesOf(handle, newest?.id ?? '').catch(() => Buffer.alloc(0));
}

function replaceWhole(
  handle: PlanHandle,
  { version, label, restores }: Replacement,
  replacement: (source: SizedBytes) => Buffer,
): Promise<PlanDocument> {
  const { path, file, snapshots } = handle;
  const planOf = async (bytes: Buffer) =>
    (await snapshots.of(path, { bytes, stats: { size: bytes.length } })).reading?.plan;
  return handle.locked(async () => {
    const deleted = restores && !existsSync(file) ? await lastKept(handle) : null;
    const { bytes, old } = await rewriteOrCreate(
      handle,
      'replaced',
      deleted ? '' : undefined,
      async (source) => {
        if (deleted && source.bytes.length === 0) return { bytes: replacement(source), old: deleted };
        if (versionOf(source) === version) return { bytes: replacement(source), old: source.bytes };
        throw new PlandeckError(
          'refused',
          `${label}: ${path} has changed meanwhile, so nothing was written.`,
        );
      },
    );
    const [before, after] = [await planOf(old), await planOf(bytes)];
    const entries = await readJournal(handle.journalDir);
    const records = [
      ...(restores ? [restorationEntry(file, restores)] : []),
      ...(before && after ? recordsOfReplacement(before, after, entries) : []),
    ];
    if (records.length > 0) await addToJournal(handle, ...records);
    return currentDocument(handle);
  });
}
