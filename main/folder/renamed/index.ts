import { messageOf } from '../../../shared/errors';
import { loadContract } from '../../contract/load';
import { changeStore } from '../../store/change';
import { reportFlaw } from '../../store/flaws';
import { readStore } from '../../store/read';
import { planPaths } from '../reading/listing';
import { formerRootOf } from './former-root';
import { folderIdentityOf, knownFoldersIn } from './known-folders';
import { refile } from './refile';

const KEPT = 500;

/**
 * Typing, dismissals, undo and corrections are filed by a folder's real path. When `root` is a known folder under a
 * new name, this brings them along. It never throws, since the plans can be used without them.
 */
export async function followRename(home: string, root: string): Promise<void> {
  const store = knownFoldersIn(home);
  const identity = folderIdentityOf(root);
  const isKnown = readStore(store).folders.some((one) => one.root === root && one.identity === identity);
  if (identity === null || isKnown) return;

  let listing: Promise<string[]> | undefined;
  const paths = (): Promise<string[]> =>
    (listing ??= loadContract(root).then(({ rules }) => planPaths(root, rules)));
  const arrival = { home, root, identity, paths };
  let former: string | null = null;
  try {
    await changeStore(home, store, async ({ folders }) => {
      former = await formerRootOf(arrival, folders);
      if (former !== null) await refile(arrival, former);
      const others = folders.filter((one) => one.root !== root && one.root !== former);
      return { folders: [...others, { root, identity }].slice(-KEPT) };
    });
  } catch (error) {
    // In an agent's sandbox the data folder is read-only, which matters only if there was something to move.
    if (former === null) return;
    const message = `Not all that was kept for ${former} has followed it to ${root}. It is tried again at the next opening. ${messageOf(error)}`;
    reportFlaw({ kind: 'unreadable', file: store.file, message });
  }
}
