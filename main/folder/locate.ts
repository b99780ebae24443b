import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { CONTRACT_FILE } from '../contract/file-name';
import { fault } from '../disk/faults';
import { withSlashes } from '../disk/paths';

/** The folder that a file belongs to: the nearest above it with a plandeck.json, else its own. */
export function locateFile(file: string): { root: string; path: string } {
  let own: string;
  try {
    own = realpathSync.native(dirname(resolve(file)));
  } catch (error) {
    throw fault(`Cannot read ${file}`, error);
  }
  let root = own;
  while (!existsSync(join(root, CONTRACT_FILE)) && dirname(root) !== root) root = dirname(root);
  if (!existsSync(join(root, CONTRACT_FILE))) root = own;
  return { root, path: withSlashes(relative(root, join(own, basename(file)))) };
}
