import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { digest } from '../../disk/digest';
import { journalDirOf } from '../../journal/directory';
import { listVersions } from '../../journal/history';
import { folderIdentityOf, type KnownFolder } from './known-folders';

export interface OpenedRoot extends KnownFolder {
  home: string;
  paths(): Promise<string[]>;
}

/** Some disks report 0 for the inode or the creation time, and such an identity proves nothing. */
const isTelling = (identity: string): boolean => !identity.split(' ').includes('0');

/** A folder whose parent is missing too may be on a drive that is only unplugged. */
const isGone = ({ root }: KnownFolder): boolean => !existsSync(root) && existsSync(dirname(root));

/** Whether most plans with a history under `former` are in this folder, with the content last kept there. */
async function hasPlansOf({ home, root, paths }: OpenedRoot, former: string): Promise<boolean> {
  let balance = 0;
  for (const path of await paths()) {
    const journalDir = journalDirOf(home, join(former, path));
    const [latest] = existsSync(journalDir) ? await listVersions(journalDir) : [];
    const bytes = latest && (await readFile(join(root, path)).catch(() => null));
    if (bytes) balance += digest(bytes) === latest.version ? 1 : -1;
  }
  return balance > 0;
}

/**
 * Finds a folder's former path: by its identity after a rename, or by its plans after a move to another disk.
 */
export async function formerRootOf(arrival: OpenedRoot, known: KnownFolder[]): Promise<string | null> {
  const { root, identity } = arrival;
  const others = known.filter((one) => one.root !== root).reverse();
  const renamed = others.find((one) => one.identity === identity && folderIdentityOf(one.root) !== identity);
  if (renamed && isTelling(identity)) return renamed.root;
  for (const gone of others.filter(isGone)) if (await hasPlansOf(arrival, gone.root)) return gone.root;
  return null;
}
