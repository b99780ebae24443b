import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { localDay } from '../../shared/days';
import { dateFromPath } from '../../shared/plan/dates';
import { keptReadingOf } from '../contract/keep-second-reading';
import { judgeFile } from '../folder/reading/survey';
import type { PlanFolder } from '../folder/types';
import { changeStore } from '../store/change';
import type { Store } from '../store/types';
import { readerFor } from './readers';
import type { Runs } from './runs';
import { readReaderSettings } from './settings';

// Reading costs the user money, so a plan is read by itself only once, and only so many are in a day.

const MOST_IN_A_DAY = 10;
const LARGEST_BYTES = 100_000;
/** A plan that holds only its title has yet to be written. */
const FEWEST_LINES = 3;
const REMEMBERED = 1_000;
/** An agent writes a plan in several steps. */
const QUIET_MS = 5_000;

const triedIn = (dataDir: string): Store<{ tried: { path: string; day: string }[] }> => ({
  file: join(dataDir, 'read-by-itself.json'),
  format: {
    holds: 'The records of which plans the second reader has read by itself',
    version: 1,
    empty: { tried: [] },
    parse(json) {
      const { tried } = json as { tried: { path: string; day: string }[] };
      return tried.every(({ path, day }) => typeof path === 'string' && typeof day === 'string')
        ? { tried }
        : null;
    },
  },
});

/** Records that a plan is read automatically. False if it was before, or if today's allowance is used up. */
async function takeTurn(home: string, dataDir: string, path: string): Promise<boolean> {
  const day = localDay();
  let isTaken = false;
  await changeStore(home, triedIn(dataDir), (kept) => {
    const { tried } = kept;
    isTaken =
      !tried.some((one) => one.path === path) &&
      tried.filter((one) => one.day === day).length < MOST_IN_A_DAY;
    return isTaken ? { tried: [...tried, { path, day }].slice(-REMEMBERED) } : kept;
  });
  return isTaken;
}

async function isWorthReading(folder: PlanFolder, home: string, path: string): Promise<boolean> {
  if (keptReadingOf(home, join(folder.root, path))) return false;
  if ((await stat(await folder.resolve(path))).size > LARGEST_BYTES) return false;
  if (((await folder.readText(path)).match(/^.*\S/gm)?.length ?? 0) < FEWEST_LINES) return false;
  return (await judgeFile(folder.root, path, folder.contract().rules))?.role === 'plan';
}

/**
 * Has each new plan read, one at a time, and returns the way to stop. A plan is new if it is dated on or after the day
 * when the user turned this on, or has no date and arrives from now on.
 */
export function readNewPlans(folder: PlanFolder, home: string, runs: Runs, quietMs = QUIET_MS): () => void {
  const timers = new Map<string, NodeJS.Timeout>();
  const present = folder.paths().then((paths) => new Set(paths));
  let queue: Promise<unknown> = Promise.resolve();
  let isStopped = false;

  async function consider(path: string): Promise<void> {
    const { choice, automaticSince } = readReaderSettings(home);
    if (isStopped || choice === null || automaticSince === null) return;
    const date = dateFromPath(path);
    const isNew = date === null ? !(await present).has(path) : date >= automaticSince;
    if (!isNew || !(await isWorthReading(folder, home, path)) || isStopped) return;
    if ((await takeTurn(home, folder.dataDir, path)) && !isStopped)
      await runs.start(path, readerFor(choice), true);
  }

  function onceQuiet(path: string): void {
    clearTimeout(timers.get(path));
    // A plan that has gone, or cannot be read, says so when it is opened.
    timers.set(
      path,
      setTimeout(() => (queue = queue.then(() => consider(path)).catch(() => {})), quietMs),
    );
  }

  present.then(
    (paths) =>
      !isStopped && [...paths].filter((path) => dateFromPath(path) === localDay()).forEach(onceQuiet),
    () => {},
  );
  const stopListening = folder.onChange((change) => {
    if (change.type === 'plan' && !change.written) onceQuiet(change.path);
    if (change.type === 'moved')
      present.then(
        (paths) => paths.add(change.to),
        () => {},
      );
  });
  return () => {
    isStopped = true;
    stopListening();
    timers.forEach(clearTimeout);
  };
}
