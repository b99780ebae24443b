import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { sharedGitDirectory } from '../../disk/repository';

/** The top folder of the git checkout that holds `folder`. */
export function checkoutOf(folder: string): string | null {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? null : checkoutOf(dirname(folder));
}

/** The same folder in its repository's first checkout. That is `root` itself, unless it is in a second worktree. */
export function inFirstCheckout(root: string): string {
  const checkout = checkoutOf(root);
  const repository = checkout && sharedGitDirectory(checkout);
  return repository ? join(dirname(repository), relative(checkout, root)) : root;
}

/** `root`, or the same folder in another worktree of its repository if the agent works there. */
export function rootForAgent(root: string, cwd: string): string {
  if (cwd === root) return root;
  try {
    const [named, used] = [checkoutOf(root), checkoutOf(realpathSync.native(cwd))];
    if (!named || !used || named === used) return root;
    const repository = sharedGitDirectory(named);
    if (!repository || repository !== sharedGitDirectory(used)) return root;
    return realpathSync.native(join(used, relative(named, root)));
  } catch {
    // The agent's directory is gone, or its worktree has no such folder.
    return root;
  }
}
