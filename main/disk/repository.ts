import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** The `.git` directory that all worktrees of a repository share. Null when `directory` is the top of none. */
export function sharedGitDirectory(directory: string): string | null {
  const dotGit = join(directory, '.git');
  try {
    if (statSync(dotGit).isDirectory()) return realpathSync.native(dotGit);
    const own = resolve(directory, /^gitdir: *(.*)/.exec(readFileSync(dotGit, 'utf8'))![1]!.trim());
    return realpathSync.native(resolve(own, readFileSync(join(own, 'commondir'), 'utf8').trim()));
  } catch {
    // A submodule has no `commondir`, and counts as a part of the repository around it.
    return null;
  }
}

/**
 * Gives a way to name files so that one file has one name, whichever folder or worktree of its repository it is
 * reached through. It reads Git's own files and runs no command.
 */
export function createFileNamer(): (file: string) => string {
  const names = new Map<string, string>();
  function nameOfDirectory(directory: string): string {
    const parent = dirname(directory);
    const name =
      names.get(directory) ??
      sharedGitDirectory(directory) ??
      (parent === directory ? directory : join(nameOfDirectory(parent), basename(directory)));
    names.set(directory, name);
    return name;
  }
  return (file) => join(nameOfDirectory(dirname(file)), basename(file));
}
