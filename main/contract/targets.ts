import { lstat, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Markdown, plain text, or the likes of .cursorrules: never a script or a setting that something would run. */
const INSTRUCTION_FILE = /\.(md|mdc|mdx|markdown|txt)$|^\.\w+rules$/i;

export interface Location {
  /** With every link followed: where a write would land. */
  file: string;
  outside: boolean;
}

export async function locate(folder: string, name: string): Promise<Location> {
  const file = await followLinks(resolve(folder, name.replace(/^~(?=[/\\])/, homedir)));
  const fromFolder = relative(await realpath(folder), file);
  return { file, outside: fromFolder.split(sep)[0] === '..' || isAbsolute(fromFolder) };
}

export async function locateTarget(folder: string, name: string): Promise<Location> {
  const location = await locate(folder, name);
  if (!INSTRUCTION_FILE.test(basename(location.file)) || location.file.split(sep).includes('.git')) {
    throw new Error('a target must be an instruction file, in Markdown or plain text');
  }
  return location;
}

/** Like realpath, for a file that need not exist yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
    if (await lstat(path).catch(() => null)) throw new Error('it is a link to nothing', { cause: error });
    return join(await followLinks(dirname(path)), basename(path));
  }
}
