import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { digest } from '../../disk/digest';
import { journalDirOf } from '../../journal/directory';
import { listVersions } from '../../journal/history';
import { identityOf, type KnownFolder } from './known-folders';

export interface Arrival extends KnownFolder {
  home: string;
  paths(): Promise<string[]>;
}

/** Some disks give no number or no time of birth. */
const isTelling = (identity: string): boolean => !identity.split(' ').includes('0');

/** A folder whose parent is missing too may be on a drive that is only unplugged. */
const isGone = ({ root }: KnownFolder): boolean => !existsSync(root) && existsSync(dirname(root));

/** Whether most of the plans that have a history under `former` stand here as that history last saw them. */
async function hasPlansOf({ home, root, paths }: Arrival, former: string): Promise<boolean> {
  let balance = 0;
  for (const path of await paths()) {
    const journalDir = journalDirOf(home, join(former, path));
    const [latest] = existsSync(journalDir) ? await listVersions(journalDir) : [];
    const bytes = latest && (await readFile(join(root, path)).catch(() => null));
    if (bytes) balance += digest(bytes) === latest.version ? 1 : -1;
  }
  return balance > 0;
}

/** Where a folder stood before. A rename keeps its identity. After a move to another disk, only its plans tell. */
export async function formerRootOf(arrival: Arrival, known: KnownFolder[]): Promise<string | null> {
  const { root, identity } = arrival;
  const others = known.filter((one) => one.root !== root).reverse();
  const renamed = others.find((one) => one.identity === identity && identityOf(one.root) !== identity);
  if (renamed && isTelling(identity)) return renamed.root;
  for (const gone of others.filter(isGone)) if (await hasPlansOf(arrival, gone.root)) return gone.root;
  return null;
}
