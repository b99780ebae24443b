import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type FileRules, spelledOut } from '../../../shared/workspace/globs';
import { rulingOf } from '../../../shared/workspace/path-treatment';

const names = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Version control, other apps' own data, dependencies, caches, build output and worktree copies. */
const NEVER_PLANS =
  names(`.git .hg .svn .jj .obsidian .trash .Trash .Trashes .stversions .dropbox.cache .history
  .idea .vscode .vscode-server .cache .local .npm .pnpm-store .yarn .bun .nvm .cargo .rustup .gradle .m2 .pyenv .venv
  .tox .pytest_cache .mypy_cache .terraform .next .nuxt .svelte-kit .turbo .output .build .docusaurus .worktrees
  node_modules bower_components vendor venv site-packages __pycache__ Pods dist build _build _site worktrees`);

/** Ordinary words, which mean build output or dependencies only beside a project's manifest. */
const BUILT = names('out target coverage deps env');
const MANIFESTS = ['package.json', 'Cargo.toml', 'pom.xml', 'pyproject.toml', 'requirements.txt', 'mix.exs'];

/** Which of a folder's files are listed and watched. Paths are relative, with no slash at the end. */
export interface Scope {
  /** `mayHoldGit` is false when the caller knows that the folder has no `.git` in it. */
  hasFolder(path: string, mayHoldGit?: boolean): boolean;
  hasFile(path: string): boolean;
}

function isWorktree(directory: string): boolean {
  try {
    return /^gitdir:.*[\\/]worktrees[\\/]/.test(readFileSync(join(directory, '.git'), 'utf8'));
  } catch {
    return false;
  }
}

export function scopeOf(root: string, rules: FileRules = {}): Scope {
  const ruling = rulingOf(rules);
  const wanted = [...(rules.plans ?? []), ...(rules.notes ?? [])].map((glob) => `${spelledOut(glob)}/`);
  return {
    hasFile: (path) => ruling(path) !== 'ignore',
    hasFolder(path, mayHoldGit = true) {
      if (wanted.some((glob) => glob.startsWith(`${path}/`))) return true;
      const name = posix.basename(path);
      if (NEVER_PLANS.has(name) || ruling(`${path}/`) === 'ignore') return false;
      if (BUILT.has(name) && MANIFESTS.some((file) => existsSync(join(root, path, '..', file)))) return false;
      return !(mayHoldGit && isWorktree(join(root, path)));
    },
  };
}
