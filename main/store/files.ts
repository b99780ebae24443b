import { constants, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, format, parse } from 'node:path';
import { writeAtomic } from '../disk/atomic';
import { temporaryBeside } from '../disk/temporary';

/** Only the user may read the data folder, since its stores quote their plans. */
const PRIVATE = { recursive: true, mode: 0o700 };

export async function makePrivateDirectory(directory: string): Promise<void> {
  await mkdir(directory, PRIVATE);
}

/** Writes a file atomically, and flushes it to disk. */
export async function writeDurably(file: string, bytes: string | Uint8Array): Promise<void> {
  await makePrivateDirectory(dirname(file));
  await writeAtomic(file, bytes);
}

/** Writes a file atomically but without flushing, for when a click or a hook must not wait on the disk. */
export function writeQuickly(file: string, bytes: string | Uint8Array): void {
  const temporary = temporaryBeside(file);
  mkdirSync(dirname(file), PRIVATE);
  try {
    writeFileSync(temporary, bytes);
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Copies `a.json` to `a.damaged-TIME.json`, and returns that path. */
export async function keepDamaged(file: string): Promise<string> {
  const { dir, name, ext } = parse(file);
  const kept = format({ dir, name: `${name}.damaged-${Date.now()}`, ext });
  await copyFile(file, kept, constants.COPYFILE_EXCL);
  return kept;
}
