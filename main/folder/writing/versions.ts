import type { PlanDocument } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import { keepVersion, listVersions, readVersion } from '../../journal/history';
import { flag } from './actions';
import { currentDocument } from '../reading/documents';
import { decode, encode } from '../../disk/encoding';
import type { PlanHandle } from '../plan-handle';
import { rewrite } from './rewrite';
import { versionOf } from '../reading/snapshots';
import { decodeSource, type FileBytes } from '../../disk/source';

async function bytesOf({ path, journalDir }: PlanHandle, id: string): Promise<Buffer> {
  const bytes = await readVersion(journalDir, id);
  if (!bytes) throw new PlandeckError('refused', `That version of ${path} is no longer kept.`);
  return bytes;
}

export async function versionText(handle: PlanHandle, id: string): Promise<string> {
  return decode(await bytesOf(handle, id), handle.path).text;
}

/** Keeps what another program wrote. It waits its turn, since the writer may be one of ours that keeps it too. */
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

export async function restoreVersion(handle: PlanHandle, id: string, version: string): Promise<PlanDocument> {
  const bytes = await bytesOf(handle, id);
  return replaceWhole(handle, version, 'Restore', ({ bytes: start, stats }) => {
    if (stats.size <= start.length) return bytes;
    throw new PlandeckError(
      'failed',
      `${handle.path} is too large to keep a copy of, so it was not replaced.`,
    );
  });
}

export function replaceText(
  handle: PlanHandle,
  version: string,
  text: string,
  label: string,
): Promise<PlanDocument> {
  const { path } = handle;
  return replaceWhole(handle, version, label, (source) =>
    encode(text, decodeSource(source, path).encoding, path),
  );
}

function replaceWhole(
  handle: PlanHandle,
  version: string,
  label: string,
  replacement: (source: FileBytes) => Buffer,
): Promise<PlanDocument> {
  return handle.locked(async () => {
    const lostBefore = new Set((await currentDocument(handle)).lost.map(({ id }) => id));
    await rewrite(handle, 'replaced', async (source) => {
      if (versionOf(source) === version) return { bytes: replacement(source) };
      throw new PlandeckError(
        'refused',
        `${label}: ${handle.path} has changed meanwhile, so nothing was written.`,
      );
    });
    // What the user drops by going back is no loss to report.
    const ids = (await currentDocument(handle)).lost.map(({ id }) => id).filter((id) => !lostBefore.has(id));
    if (ids.length > 0) await flag(handle, { flag: 'dismissed', ids });
    return currentDocument(handle);
  });
}
