import { existsSync } from 'node:fs';
import { readdir, rename, rmdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { refileCorrections } from '../../contract/corrections/change';
import { refileSecondReadings } from '../../contract/keep-second-reading';
import { isInside } from '../../disk/paths';
import { folderDirOf } from '../../store/folder-dir';
import { moveJournal } from '../writing/moves';
import type { OpenedRoot } from './former-root';

/** Moves a file or merges a directory. No file is overwritten: one whose name is taken stays where it was. */
async function moveInto(from: string, to: string): Promise<void> {
  if (!existsSync(from)) return;
  if (!existsSync(to)) return rename(from, to);
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory() || !existsSync(target)) await moveInto(source, target);
  }
  await rmdir(from).catch(() => {});
}

/**
 * Moves all stored data from the folder's `former` path to its new one. Every step can safely be run again.
 */
export async function refile({ home, root, paths }: OpenedRoot, former: string): Promise<void> {
  const moved = (file: string): string =>
    isInside(former, file) ? join(root, relative(former, file)) : file;
  await moveInto(folderDirOf(home, former), folderDirOf(home, root));
  for (const path of await paths()) await moveJournal(home, join(former, path), join(root, path));
  await refileCorrections(home, moved);
  await refileSecondReadings(home, moved);
  // Slack's records need a schema library, which the commands should not load at their start.
  const { refileAttempts } = await import('../../journal/sends');
  await refileAttempts(home, moved);
}
