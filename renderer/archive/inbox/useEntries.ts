import { useCallback, useEffect, useLayoutEffect } from 'react';
import type { Unlisted } from '../../../shared/api/folders';
import type { FolderState } from '../../../shared/api/shell';
import { call } from '../../base/bridge';
import { isTextField } from '../../base/keys/chord';
import { useApp } from '../../base/store';
import { useArchive } from '../../base/store/archive';
import { useQuery } from '../parts/useArchiveQuery';
import { entriesOf } from './entries';
import { noteTouch, receiveEntries, resetInbox } from './store';
import { isInPane } from './useGuidance';

const NO_FOLDERS: FolderState[] = [];

export const useFolders = (): FolderState[] => useApp(({ app }) => app?.folders ?? NO_FOLDERS);

/** Why the rows may not be all that needs the user. */
export interface Gaps {
  error: string | null;
  /** The names of the folders that are still being read. */
  reading: string[];
  broken: FolderState[];
  unlisted: Unlisted[];
}

/** Keeps the Inbox's store in step with main while the view is on screen. */
export function useEntries(today: string): Gaps {
  const folders = useFolders();
  const isListed = useArchive(({ loaded }) => loaded);
  const version = useArchive(({ itemsVersion, indexed }) => `${itemsVersion} ${indexed}`);
  const ask = useCallback(async () => {
    if (!isListed || folders.length === 0) return null;
    // In this order, a folder that counts as read has all its rows in the answer.
    const coverage = await call('folders.coverage', { today });
    return { ...coverage, rows: await call('items.inbox', { today, withDismissed: true }) };
  }, [today, isListed, folders]);
  const { value, error } = useQuery(ask, version);

  useEffect(() => () => resetInbox(), []);
  useLayoutEffect(() => {
    if (!value) return;
    const focused = document.activeElement;
    receiveEntries(entriesOf(value.rows), isTextField(focused) && isInPane(focused));
    if (value.read.length === folders.length) noteTouch();
  }, [value, folders.length]);

  return {
    error,
    reading: folders
      .filter(({ root, problem }) => !problem && !value?.read.includes(root))
      .map(({ name }) => name),
    broken: folders.filter(({ problem }) => problem),
    unlisted: value?.unlisted ?? [],
  };
}
