import { join, relative } from 'node:path';
import type { SecondReading } from '../../shared/contract/types';
import { isInside, withSlashes } from '../disk/paths';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

// Like the corrections, but apart from them, the second readings of every folder share one file.

export const SECOND_READINGS_NAME = 'second-readings.json';

export interface KeptReading extends Omit<SecondReading, 'path' | 'within'> {
  /** The real paths of the plan that was read, and of the folder whose other plans may carry its lines. */
  file: string;
  scope: string;
  /** When the reader was asked, in milliseconds. */
  askedAt: number;
}

const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');

/** Checked by hand, since no command should wait for a schema library to load. */
const isSound = ({ file, scope, askedAt, by, plain, items, messages }: KeptReading): boolean =>
  areTexts(file, scope, by, plain) &&
  askedAt > 0 &&
  items.every(({ as, words }) => ['task', 'decision'].includes(as) && areTexts(words)) &&
  messages.every(({ starts, says }) => areTexts(starts, says));

/** Oldest first. */
export const secondReadingsIn = (home: string): Store<{ readings: KeptReading[] }> => ({
  file: join(home, SECOND_READINGS_NAME),
  format: {
    holds: "The second reader's answers",
    version: 1,
    empty: { readings: [] },
    parse(json) {
      const { readings } = json as { readings: KeptReading[] };
      return readings.every(isSound) ? { readings } : null;
    },
  },
});

/**
 * Loads second readings for the reader. `knownAs` is the name of `fileOrFolder` in `ReadOptions.path`, empty
 * for a root.
 */
export function loadSecondReadings(
  home: string,
  fileOrFolder: string,
  knownAs = '',
): { secondReadings?: SecondReading[] } {
  const pathOf = (file: string): string => withSlashes(join(knownAs, relative(fileOrFolder, file)));
  const secondReadings = readStore(secondReadingsIn(home))
    .readings.filter(({ scope }) => isInside(scope, fileOrFolder) || isInside(fileOrFolder, scope))
    .map(({ file, scope, by, items, messages, plain }) => ({
      ...{ path: pathOf(file), by, items, messages, plain },
      ...(!isInside(scope, fileOrFolder) && { within: pathOf(scope) }),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  return secondReadings.length > 0 ? { secondReadings } : {};
}
