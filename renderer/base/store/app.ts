import { create } from 'zustand';
import type { AppState, Settings } from '../../../shared/api/shell';
import { call } from '../bridge';
import { reportError } from './errors';

/** Null until main has answered. */
export const useApp = create<{ app: AppState | null }>(() => ({ app: null }));

export function setApp(app: AppState): void {
  useApp.setState({ app });
}

export function useIsDesktop(): boolean {
  return useApp(({ app }) => app?.door === 'desktop');
}

export function updateSettings(change: Partial<Settings>): void {
  call('settings.update', change).then(setApp, reportError);
}

export function openFolder(root: string): void {
  call('folder.open', { root }).then(setApp, reportError);
}

export function pickFolder(): void {
  call('folder.pick', null).then(setApp, reportError);
}

export function openDemo(): void {
  call('folder.openDemo', null).then(setApp, reportError);
}
