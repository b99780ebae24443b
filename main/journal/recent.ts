import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { nullIfMissing } from '../disk/faults';
import { isInside, withSlashes } from '../disk/paths';
import { reportFlaw } from '../store/flaws';
import { inspectJournal, journalFile, readJournal } from './journal';
import { journalRoot, journalDirOf } from './directory';
import type { JournalEntry } from './types';

/** Some disks keep a file's time to two seconds. */
const COARSE_CLOCK_MS = 2000;

function orNull<Value>(look: () => Value): Value | null {
  try {
    return look();
  } catch (error) {
    return nullIfMissing(error);
  }
}

/**
 * The journals written since `time`, by their plan's path. A hook calls this before every prompt, so it lists
 * the folder only when a journal does not give its plan's path: one from 0.1.0, a symlink, or a moved plan.
 * The calls are synchronous, which is quicker for thousands of files.
 */
export async function journalsSince(
  root: string,
  home: string,
  time: number,
  listPaths: () => Promise<string[]>,
): Promise<Map<string, JournalEntry[]>> {
  const places = (orNull(() => readdirSync(journalRoot(home))) ?? []).map((name) =>
    join(journalRoot(home), name),
  );
  const writtenAt = (journalDir: string): number =>
    statSync(journalFile(journalDir), { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
  const unclaimed = new Set(places.filter((journalDir) => writtenAt(journalDir) > time - COARSE_CLOCK_MS));
  const journals = new Map<string, JournalEntry[]>();
  for (const journalDir of unclaimed) {
    const { entries, flaw } = await inspectJournal(journalDir);
    const file = entries.at(-1)?.file;
    if (!file || journalDirOf(home, file) !== journalDir || !isInside(root, file)) continue;
    if (flaw) reportFlaw(flaw);
    journals.set(withSlashes(relative(root, file)), entries);
    unclaimed.delete(journalDir);
  }
  // Reversed, so that plans named by date are tried newest first.
  const paths = unclaimed.size > 0 ? (await listPaths()).toReversed() : [];
  // Few plans are symlinks, so real paths are resolved only in a second pass.
  for (const real of [
    (file: string) => file,
    (file: string) => orNull(() => realpathSync.native(file)) ?? file,
  ]) {
    for (const path of paths) {
      if (unclaimed.size === 0) return journals;
      const journalDir = journalDirOf(home, real(join(root, path)));
      if (unclaimed.delete(journalDir)) journals.set(path, await readJournal(journalDir));
    }
  }
  return journals;
}
