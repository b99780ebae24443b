import { lstat, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { PlandeckError } from '../../shared/errors';
import { fault, nullIfMissing } from './faults';
import { isMarkdown } from './names';

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

export function isInside(root: string, file: string): boolean {
  const path = relative(root, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

/** The real path of a file that need not exist yet. */
async function realPathOf(file: string): Promise<string> {
  const real = await realpath(file).catch(nullIfMissing);
  if (real !== null || dirname(file) === file) return real ?? file;
  return join(await realPathOf(dirname(file)), basename(file));
}

/**
 * The real path of `path` under `root`, which is itself real. The one way out of the folder is a plan
 * that is a symlink to another Markdown file, as people link a note from their vault.
 */
export async function resolveInside(root: string, path: string): Promise<string> {
  const outside = (): Error => new PlandeckError('invalid', `${path} is outside the open folder.`);
  if (isAbsolute(path) || path.includes('\0') || path.split(/[\\/]/).includes('..')) throw outside();
  const file = join(root, path);
  try {
    const real = await realPathOf(file);
    if (isInside(root, real)) return real;
    const isLink = (await lstat(file).catch(nullIfMissing))?.isSymbolicLink();
    if (isLink && isMarkdown(real) && isInside(root, await realpath(dirname(file)))) return real;
  } catch (error) {
    throw fault(`Cannot read ${path}`, error);
  }
  throw outside();
}
