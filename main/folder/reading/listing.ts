import { stat as statWithCallback, statSync, type Dirent, type Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { PlanFile } from '../../../shared/api/plans';
import { dateFromPath } from '../../../shared/plan/dates';
import { conflictOf } from '../../../shared/workspace/conflicts';
import type { FileRules } from '../../../shared/workspace/globs';
import { fault } from '../../disk/faults';
import { isPlanName } from '../../disk/names';
import { resolveInside } from '../../disk/paths';
import { scopeOf } from './scope';

// Over thousands of files, this takes a third of the time of the one in fs/promises.
const stat = promisify(statWithCallback);

/** The path of every plan and note, without a look at the files themselves. Links to folders are not followed. */
export async function planPaths(
  root: string,
  rules?: FileRules,
  enters: (folder: string) => boolean = () => true,
): Promise<string[]> {
  const scope = scopeOf(root, rules);
  const walk = async (prefix: string, entries: Dirent[]): Promise<string[]> => {
    const named = entries.filter(({ name }) => isPlanName(name) && scope.hasFile(prefix + name));
    const paths = named.filter((entry) => entry.isFile()).map(({ name }) => prefix + name);
    for (const { name } of named.filter((entry) => entry.isSymbolicLink())) {
      if (await resolveInside(root, prefix + name).catch(() => null)) paths.push(prefix + name);
    }
    const folders = entries.filter(
      (entry) =>
        entry.isDirectory() && enters(prefix + entry.name) && scope.hasFolder(prefix + entry.name, false),
    );
    const nested = await Promise.all(
      folders.map(async ({ name }) => {
        // One unreadable subfolder must not hide the others.
        const inner = await readdir(join(root, prefix, name), { withFileTypes: true }).catch(() => []);
        const holdsGit = inner.some((entry) => entry.name === '.git');
        return holdsGit && !scope.hasFolder(prefix + name) ? [] : walk(`${prefix}${name}/`, inner);
      }),
    );
    return [...paths, ...nested.flat()];
  };
  const entries = await readdir(root, { withFileTypes: true }).catch((error: unknown) => {
    throw fault(`Cannot read the folder ${root}`, error);
  });
  return (await walk('', entries)).sort();
}

export async function listPlans(root: string, rules?: FileRules): Promise<PlanFile[]> {
  const paths = await planPaths(root, rules);
  const stats = await Promise.all(paths.map((path) => stat(join(root, path)).catch(() => null)));
  return paths.flatMap((path, index) => (stats[index]?.isFile() ? [describeFile(path, stats[index])] : []));
}

export interface StampedFile extends PlanFile {
  /**
   * A stamp that changes whenever the content does. Null while the file is too new for its times to be
   * trusted.
   */
  stamp: string | null;
}

/** More than the coarsest step of a file system's clock. */
const SETTLED_MS = 3_000;

/** Like `listPlans` and twice as fast, but it blocks its thread. */
export async function listStamped(root: string, rules?: FileRules): Promise<StampedFile[]> {
  const settledBy = Date.now() - SETTLED_MS;
  return (await planPaths(root, rules)).flatMap((path) => {
    const stats = statOrNull(join(root, path));
    if (!stats?.isFile()) return [];
    // A program can set mtime back, but not ctime.
    const { size, mtimeMs, ctimeMs, ino } = stats;
    const isSettled = Math.max(mtimeMs, ctimeMs) < settledBy;
    const stamp = isSettled ? `${size} ${mtimeMs} ${ctimeMs} ${ino}` : null;
    return Object.assign(describeFile(path, stats), { stamp });
  });
}

function statOrNull(file: string): Stats | null {
  try {
    return statSync(file);
  } catch {
    return null;
  }
}

export function describeFile(path: string, { size, mtimeMs }: Stats): PlanFile {
  return {
    path,
    date: /\d{4}/.test(path) ? dateFromPath(path) : null,
    size,
    modified: mtimeMs,
    conflictOf: conflictOf(path),
  };
}
