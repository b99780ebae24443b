import { realpathSync } from 'node:fs';
import { isDemo } from './demo';
import type { StoredSettings } from './preferences';

// The settings that hold the followed folders. The window and `plandeck folders` both change them through
// this file.

type ListChange = Pick<StoredSettings, 'folders' | 'lastFolder'>;

function realPathOf(root: string): string {
  try {
    return realpathSync.native(root);
  } catch {
    return root;
  }
}

export const isSameFolder = (one: string, other: string): boolean => realPathOf(one) === realPathOf(other);

/**
 * The followed folders. For settings from before there was a list, that is the last folder that the user
 * opened.
 */
export function listedFolders(
  { folders, lastFolder, recentFolders }: StoredSettings,
  home: string,
): string[] {
  if (folders) return folders;
  if (lastFolder === null) return [];
  return isDemo(lastFolder, home) ? recentFolders.slice(0, 1) : [lastFolder];
}

export function withFolder(
  settings: StoredSettings,
  home: string,
  root: string,
): Pick<ListChange, 'folders'> {
  const listed = listedFolders(settings, home);
  return { folders: listed.some((other) => isSameFolder(other, root)) ? listed : [...listed, root] };
}

export function withoutFolder(settings: StoredSettings, home: string, root: string): ListChange {
  const folders = listedFolders(settings, home).filter((other) => !isSameFolder(other, root));
  const { lastFolder } = settings;
  return {
    folders,
    lastFolder: lastFolder && isSameFolder(lastFolder, root) ? (folders[0] ?? null) : lastFolder,
  };
}
