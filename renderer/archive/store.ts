import { create } from 'zustand';
import type { ArchiveEvents, ArchiveListing } from '../../shared/api/archive';
import { newestFirst } from '../../shared/archive/order';
import { call, on } from '../bridge';

interface ArchiveState extends ArchiveListing {
  /** False until the first listing has come. Indexing is under way while `indexed` is below `plans.length`. */
  loaded: boolean;
}

const EMPTY: ArchiveState = { plans: [], indexed: 0, loaded: false };

export const useArchive = create<ArchiveState>(() => EMPTY);

function merge({ changed, removed, indexed }: ArchiveEvents['archive.changed']): void {
  const stale = new Set([...removed, ...changed.map(({ path }) => path)]);
  useArchive.setState(({ plans }) => ({
    plans: [...plans.filter(({ path }) => !stale.has(path)), ...changed].sort(newestFirst),
    indexed,
  }));
}

/** Asking starts the indexing, which must not hold up the first paint. Safari has no idle callback. */
function whenIdle(run: () => void): void {
  if (typeof requestIdleCallback === 'function') requestIdleCallback(run, { timeout: 500 });
  else setTimeout(run);
}

/** Keeps `useArchive` in step with the open folder, until the function that it returns is called. */
export function followArchive(): () => void {
  let following = true;
  const stopListening = on('archive.changed', merge);
  whenIdle(async () => {
    // A folder that cannot be read has a screen of its own, and its plans arrive as changes when it returns.
    const listing = await call('archive.list', null).catch(() => EMPTY);
    if (following) useArchive.setState({ ...listing, loaded: true });
  });
  return () => {
    following = false;
    stopListening();
    useArchive.setState(EMPTY);
  };
}

export function useIsIndexed(): boolean {
  return useArchive(({ loaded, indexed, plans }) => loaded && indexed >= plans.length);
}
