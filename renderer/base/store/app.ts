import { create } from 'zustand';
import type { AppState, FolderState, Settings } from '../../../shared/api/shell';
import { call } from '../bridge';
import { isOpenFolder, noteOpenFolder, splitPath } from '../bridge/folders';
import { reportError } from './errors';

/** Null until main has answered. */
export const useApp = create<{ app: AppState | null }>(() => ({ app: null }));

export function setApp(app: AppState): void {
  noteOpenFolder(app.folder?.root);
  useApp.setState({ app });
}

export function followedFolder(root: string | undefined): FolderState | undefined {
  return useApp.getState().app?.folders.find((folder) => folder.root === root);
}

/** A path for a person to read. That of another folder than the open one begins with the folder's name. */
export function nameOfPath(named: string): string {
  const { folder, path } = splitPath(named);
  return isOpenFolder(folder) ? path : `${followedFolder(folder)?.name ?? folder}/${path}`;
}

export function useIsDesktop(): boolean {
  return useApp(({ app }) => app?.door === 'desktop');
}

export function updateSettings(change: Partial<Settings>): void {
  call('settings.update', change).then(setApp, reportError);
}

export function openFolder(root: string): Promise<void> {
  return call('folder.open', { root }).then(setApp, reportError);
}

export function pickFolder(): void {
  call('folder.pick', null).then(setApp, reportError);
}

export function openDemo(): void {
  call('folder.openDemo', null).then(setApp, reportError);
}
