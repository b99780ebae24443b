import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

/** The top folder of the git checkout that holds `folder`. */
export function checkoutOf(folder: string): string | null {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? null : checkoutOf(dirname(folder));
}

/** The directory that all worktrees of one repository share. */
function repositoryOf(checkout: string): string {
  const dotGit = join(checkout, '.git');
  if (statSync(dotGit).isDirectory()) return realpathSync.native(dotGit);
  const own = resolve(checkout, readFileSync(dotGit, 'utf8').replace('gitdir:', '').trim());
  return realpathSync.native(resolve(own, readFileSync(join(own, 'commondir'), 'utf8').trim()));
}

/** The same folder in its repository's first checkout. That is `root` itself, unless it is in a second worktree. */
export function inFirstCheckout(root: string): string {
  try {
    const checkout = checkoutOf(root);
    return checkout ? join(dirname(repositoryOf(checkout)), relative(checkout, root)) : root;
  } catch {
    return root;
  }
}

/** `root`, or the same folder in another worktree of its repository if the agent works there. */
export function rootForAgent(root: string, cwd: string): string {
  if (cwd === root) return root;
  try {
    const [named, used] = [checkoutOf(root), checkoutOf(realpathSync.native(cwd))];
    if (!named || !used || named === used || repositoryOf(named) !== repositoryOf(used)) return root;
    return realpathSync.native(join(used, relative(named, root)));
  } catch {
    // It is a submodule, or that worktree has no such folder.
    return root;
  }
}
