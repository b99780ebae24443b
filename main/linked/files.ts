import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileQuery } from '../../shared/api/linked';
import { PlandeckError } from '../../shared/errors';
import { imageTypeOf } from '../../shared/links';
import { fault } from '../disk/faults';
import { resolveInside } from '../disk/paths';
import { scopeOf } from '../folder/reading/scope';

const LARGEST_IMAGE_MB = 12;
const MOST_FOLDERS = 5000;
/** The links of one plan ask together, and share one walk. */
const WALK_LASTS_MS = 2000;

const walks = new Map<string, Promise<string[]>>();

/** The folder's files, the shallowest first. Links to folders are not followed. */
async function walk(root: string): Promise<string[]> {
  const scope = scopeOf(root);
  const folders = [''];
  const files: string[] = [];
  for (const prefix of folders) {
    for (const entry of await readdir(join(root, prefix), { withFileTypes: true }).catch(() => [])) {
      const path = prefix + entry.name;
      if (entry.isFile()) files.push(path);
      else if (entry.isDirectory() && folders.length < MOST_FOLDERS && scope.hasFolder(path, false))
        folders.push(`${path}/`);
    }
  }
  return files;
}

function filesIn(root: string): Promise<string[]> {
  const files =
    walks.get(root) ?? walk(root).finally(() => setTimeout(() => walks.delete(root), WALK_LASTS_MS).unref());
  walks.set(root, files);
  return files;
}

export async function findFile(root: string, { paths, ending }: FileQuery): Promise<string | null> {
  for (const path of paths) {
    const found = await resolveInside(root, path)
      .then((file) => stat(file))
      .catch(() => null);
    if (found) return path;
  }
  if (!ending) return null;
  const wanted = `/${ending.toLowerCase()}`;
  return (await filesIn(root)).find((path) => `/${path.toLowerCase()}`.endsWith(wanted)) ?? null;
}

const cannotRead =
  (path: string) =>
  (error: unknown): never => {
    throw fault(`Cannot read ${path}`, error);
  };

export async function linkedStampOf(root: string, path: string): Promise<string> {
  const { ino, size, ctimeMs } = await stat(await resolveInside(root, path)).catch(cannotRead(path));
  return `${ino}:${size}:${ctimeMs}`;
}

export async function readImage(root: string, path: string): Promise<string> {
  const file = await resolveInside(root, path);
  // By the real name, since a link that is named like an image may lead to anything.
  const type = imageTypeOf(file);
  const stats = await stat(file).catch(cannotRead(path));
  if (!type || !stats.isFile()) throw new PlandeckError('invalid', `${path} is not an image.`);
  if (stats.size > LARGEST_IMAGE_MB * 2 ** 20)
    throw new PlandeckError('refused', `${path} is larger than ${LARGEST_IMAGE_MB} MB.`);
  return `data:${type};base64,${await readFile(file, 'base64').catch(cannotRead(path))}`;
}
