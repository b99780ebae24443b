import { useCallback } from 'react';
import type { FolderCount } from '../../../shared/api/folders';
import { useQuery } from '../../archive/parts/useArchiveQuery';
import { call } from '../../base/bridge';
import { useApp } from '../../base/store/app';
import { useArchive } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';

/** By root, what each followed folder has in the Inbox. */
export function useFolderCounts(): Record<string, FolderCount> {
  const app = useApp((state) => state.app);
  const today = useToday();
  // Asking starts the other folders, which must wait until the first plan is on screen.
  const isListed = useArchive((archive) => archive.loaded);
  const version = useArchive((archive) => archive.itemsVersion);
  const ask = useCallback(
    async () => (isListed && app ? call('folders.counts', { today }) : null),
    [isListed, app, today],
  );
  return useQuery(ask, version).value ?? {};
}
