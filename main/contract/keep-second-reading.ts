import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import { secondReadingsIn, type KeptReading } from './second-readings';

/** Every command reads this store, so only this many readings are kept. */
const KEPT = 500;

export const keptReadingOf = (home: string, file: string): KeptReading | null =>
  readStore(secondReadingsIn(home)).readings.find((one) => one.file === file) ?? null;

/** Replaces a plan's second reading with what `change` makes of it, and returns the one that it had. */
export async function changeSecondReading(
  home: string,
  file: string,
  change: (before: KeptReading | null) => KeptReading | null,
): Promise<KeptReading | null> {
  let before: KeptReading | null = null;
  await changeStore(home, secondReadingsIn(home), (kept) => {
    before = kept.readings.find((one) => one.file === file) ?? null;
    const after = change(before);
    if (after === before) return kept;
    return {
      readings: [...kept.readings.filter((one) => one !== before), ...(after ? [after] : [])].slice(-KEPT),
    };
  });
  return before;
}

/** Follows a folder or a plan that was renamed. `moved` gives a path as it is now. */
export async function refileSecondReadings(home: string, moved: (path: string) => string): Promise<void> {
  await changeStore(home, secondReadingsIn(home), (kept) => {
    if (kept.readings.every(({ file }) => moved(file) === file)) return kept;
    return {
      readings: kept.readings.map((one) => ({ ...one, file: moved(one.file), scope: moved(one.scope) })),
    };
  });
}
