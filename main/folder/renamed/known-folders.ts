import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Store } from '../../store/types';

/** A folder that has been opened. */
export interface KnownFolder {
  root: string;
  identity: string;
}

export const knownFoldersIn = (home: string): Store<{ folders: KnownFolder[] }> => ({
  file: join(home, 'known-folders.json'),
  format: {
    holds: 'The records of where your folders were',
    version: 1,
    empty: { folders: [] },
    worth: 'minor',
    parse(json) {
      const { folders } = json as { folders: KnownFolder[] };
      const isSound = folders.every(
        ({ root, identity }) => typeof root === 'string' && typeof identity === 'string',
      );
      return isSound ? { folders } : null;
    },
  },
});

/**
 * A folder's inode and creation time, which survive a rename. The inode alone is soon reused after a
 * deletion.
 */
export function folderIdentityOf(folder: string): string | null {
  try {
    const { ino, birthtimeNs } = statSync(folder, { bigint: true });
    return `${ino} ${birthtimeNs}`;
  } catch {
    return null;
  }
}
