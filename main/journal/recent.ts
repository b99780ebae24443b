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
 * The journals written since `time`, by their plan's path. A hook asks before every prompt, so the folder is listed
 * only for a journal that does not say where its plan is: one of 0.1.0, a link, or a plan that was moved.
 * Synchronous calls, as thousands of them are quicker so.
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
  // Newest first, where plans are named by their dates.
  const paths = unclaimed.size > 0 ? (await listPaths()).toReversed() : [];
  // Few plans are links, so each is first taken for its own real path.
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
