import { create } from 'zustand';
import { parentOf } from '../../base/store/tree';

interface SidebarState {
  tab: 'Recent' | 'Calendar' | 'Files';
  /** The folders that are open in the tree. */
  opened: ReadonlySet<string>;
}

export const useSidebar = create<SidebarState>(() => ({ tab: 'Recent', opened: new Set() }));

export function toggleFolder(path: string): void {
  const opened = new Set(useSidebar.getState().opened);
  if (!opened.delete(path)) opened.add(path);
  useSidebar.setState({ opened });
}

/** Shows the tree, opened down to this file or folder. */
export function showInTree(path = ''): void {
  const opened = new Set(useSidebar.getState().opened);
  for (let folder = parentOf(path); folder; folder = parentOf(folder)) opened.add(folder);
  useSidebar.setState({ tab: 'Files', opened });
}
