import { closeSync, linkSync, openSync, renameSync, rmSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncDirectory, withStaged } from './atomic';
import { codeOf } from './faults';

/** Makes a new file, and its folders. The file appears whole or not at all. Throws EEXIST if its name is taken. */
export async function createWhole(file: string, bytes: string | Uint8Array): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await withStaged(file, bytes, null, (staged) => {
    try {
      linkSync(staged, file);
    } catch (error) {
      if (codeOf(error) === 'EEXIST') throw error;
      renameToFreeName(staged, file);
    }
  });
  await syncDirectory(dirname(file));
}

/**
 * The fallback for disks without hard links. It claims the name first, since a rename would overwrite another
 * file.
 */
function renameToFreeName(staged: string, file: string): void {
  closeSync(openSync(file, 'wx'));
  try {
    renameSync(staged, file);
  } catch (error) {
    rmSync(file, { force: true });
    throw error;
  }
}
