import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { nullIfMissing } from '../disk/faults';
import { isInside, withSlashes } from '../disk/paths';
import { journalFile, readJournal } from './journal';
import { journalRoot, placeOf } from './place';
import type { Entry } from './types';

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
): Promise<Map<string, Entry[]>> {
  const places = (orNull(() => readdirSync(journalRoot(home))) ?? []).map((name) =>
    join(journalRoot(home), name),
  );
  const writtenAt = (place: string): number =>
    statSync(journalFile(place), { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
  const unclaimed = new Set(places.filter((place) => writtenAt(place) > time - COARSE_CLOCK_MS));
  const journals = new Map<string, Entry[]>();
  for (const place of unclaimed) {
    const entries = await readJournal(place);
    const file = entries.at(-1)?.file;
    if (!file || placeOf(home, file) !== place || !isInside(root, file)) continue;
    journals.set(withSlashes(relative(root, file)), entries);
    unclaimed.delete(place);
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
      const place = placeOf(home, real(join(root, path)));
      if (unclaimed.delete(place)) journals.set(path, await readJournal(place));
    }
  }
  return journals;
}
