import { stat as statWithCallback, type Dirent, type Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { PlanFile } from '../../shared/api/plans';
import { dateFromPath } from '../../shared/plan/dates';
import { fault } from './faults';
import { conflictOf, isIgnoredName, isPlanName } from './names';
import { resolveInside } from './paths';

// Over thousands of files, this takes a third of the time of the one in fs/promises.
const stat = promisify(statWithCallback);

/** The path of every plan, without a look at the files themselves. Links to folders are not followed. */
export async function planPaths(root: string): Promise<string[]> {
  const walk = async (prefix: string, entries: Dirent[]): Promise<string[]> => {
    const named = entries.filter((entry) => isPlanName(entry.name));
    const paths = named.filter((entry) => entry.isFile()).map(({ name }) => prefix + name);
    for (const { name } of named.filter((entry) => entry.isSymbolicLink())) {
      if (await resolveInside(root, prefix + name).catch(() => null)) paths.push(prefix + name);
    }
    const folders = entries.filter((entry) => entry.isDirectory() && !isIgnoredName(entry.name));
    const nested = await Promise.all(
      folders.map(async ({ name }) => {
        // One unreadable subfolder must not hide the others.
        const inner = await readdir(join(root, prefix, name), { withFileTypes: true }).catch(() => []);
        return walk(`${prefix}${name}/`, inner);
      }),
    );
    return [...paths, ...nested.flat()];
  };
  const entries = await readdir(root, { withFileTypes: true }).catch((error: unknown) => {
    throw fault(`Cannot read the folder ${root}`, error);
  });
  return (await walk('', entries)).sort();
}

export async function listPlans(root: string): Promise<PlanFile[]> {
  const paths = await planPaths(root);
  const stats = await Promise.all(paths.map((path) => stat(join(root, path)).catch(() => null)));
  return paths.flatMap((path, index) => (stats[index]?.isFile() ? [describe(path, stats[index])] : []));
}

function describe(path: string, { size, mtimeMs }: Stats): PlanFile {
  return { path, date: dateFromPath(path), size, modified: mtimeMs, conflictOf: conflictOf(path) };
}
