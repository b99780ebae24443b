import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { groupBy } from '../../../shared/group-by';
import { refileSecondReadings } from '../../contract/keep-second-reading';
import { listVersions } from '../../journal/history';
import { readJournal } from '../../journal/journal';
import { journalDirOf } from '../../journal/directory';
import { withLock } from '../../disk/lock';

/** A file, and the digest of its content. */
interface Known {
  path: string;
  hash: string;
}

/** The files that left a folder's listing and those that joined it, between two listings. */
export interface Turnover {
  gone: Known[];
  added: Known[];
}

export interface Move {
  from: string;
  to: string;
}

/** Finds where each file went, by its content or else by its name, and takes its undo, history and second reading along. */
export async function followMoves(root: string, home: string, { gone, added }: Turnover): Promise<Move[]> {
  const byHash = groupBy(added, ({ hash }) => hash);
  const [byName, goneByName] = [groupBy(added, nameOf), groupBy(gone, nameOf)];
  const taken = new Set<Known>();
  const moves: Move[] = [];
  for (const file of gone.filter(({ path }) => !existsSync(join(root, path)))) {
    const journalDir = journalDirOf(home, join(root, file.path));
    // The index's hash may predate the last click, so the history's latest version is tried too.
    const [latest] = await listVersions(journalDir);
    const alike = [file.hash, latest?.version ?? ''].flatMap((hash) => (hash && byHash.get(hash)) || []);
    const namesakes = byName.get(nameOf(file)) ?? [];
    const isOnlyOne = namesakes.length === 1 && goneByName.get(nameOf(file))?.length === 1;
    const target = [
      ...alike.filter((other) => namesakes.includes(other)),
      ...alike,
      ...(isOnlyOne ? namesakes : []),
    ].find((other) => !taken.has(other));
    if (!target) continue;
    taken.add(target);
    moves.push({ from: file.path, to: target.path });
    await moveJournal(home, join(root, file.path), join(root, target.path));
  }
  const targets = new Map(moves.map(({ from, to }) => [join(root, from), join(root, to)]));
  // A failure here must not keep the move from being reported. The store reports its own fault when it is
  // read.
  if (moves.length > 0) await refileSecondReadings(home, (file) => targets.get(file) ?? file).catch(() => {});
  return moves;
}

/** Files a plan's undo and history under its new real path. */
export async function moveJournal(home: string, from: string, to: string): Promise<void> {
  const journalDir = journalDirOf(home, from);
  if (existsSync(journalDir)) await withLock(home, to, () => adopt(journalDir, journalDirOf(home, to)));
}

const nameOf = ({ path }: Known): string => posix.basename(path);

/**
 * Moves a journal directory to a plan's new name. If actions were already recorded under that name, they win.
 */
async function adopt(from: string, to: string): Promise<void> {
  if (!existsSync(to)) return rename(from, to);
  if ((await readJournal(to)).length > 0) return;
  await mkdir(join(to, 'versions'), { recursive: true, mode: 0o700 });
  for (const entry of await readdir(from, { recursive: true })) {
    if (entry !== 'versions') await rename(join(from, entry), join(to, entry));
  }
  await rm(from, { recursive: true });
}
