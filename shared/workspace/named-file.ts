import { fold } from '../contract/fold';
import { memoize } from '../memo';
import { dateFromPath } from '../plan/dates';
import { isCalendarWord } from './calendar-words';
import { isFixedName, isInstructionName, isTodayName, meaningsOf } from './meanings';
import type { Meaning } from './words';

/** Where a file stands. */
export interface NamedFile {
  path: string;
  date: string | null;
  /** The folders and the name without their dates, which the files of one series share. */
  folder: string;
  name: string;
  isToday: boolean;
}

/** What the words of a path say. */
export interface Wording {
  /** In the name, in the nearest folder that is more than a date, and in any folder. */
  named: Meaning[];
  beside: Meaning[];
  within: Meaning[];
  depth: number;
  isDatedByName: boolean;
  isInstruction: boolean;
  isFixed: boolean;
}

const NUMBER = /(?:(?<![a-z])[wq])?\d+(?:st|nd|rd|th|[年月日년월일])?/gi;
const LONGEST_TODAY_NAME = 12;

/** Numbers are taken out first, so that years of files share one answer. */
const withoutCalendar = memoize((text) => {
  const words = text.split(/[^\p{L}\p{M}']+/u);
  return words.filter((word) => word && !isCalendarWord(fold(word))).join(' ');
}, 200_000);

const undated = (text: string): string => withoutCalendar(text.replace(NUMBER, ' '));
const undatedFolder = memoize((path) => path.split('/').map(undated).filter(Boolean).join('/'), 200_000);
const stemOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]+$/, '');

const wordsOfFolder = memoize((folder): Pick<Wording, 'beside' | 'within' | 'depth'> => {
  const names = folder.split('/').filter(Boolean);
  return {
    beside: meaningsOf(names.at(-1) ?? ''),
    within: [...new Set(names.flatMap(meaningsOf))],
    depth: names.length,
  };
}, 200_000);

function isNamedToday(path: string): boolean {
  const stem = stemOf(path);
  return stem.length <= LONGEST_TODAY_NAME && isTodayName(stem);
}

const hasYear = (path: string): boolean => /\d{4}/.test(path);

/** A cheap first look, for the thousands of files that launch has no time for. */
export const mayBeInSeries = (path: string): boolean => hasYear(path) || isNamedToday(path);

export function namedFileAt(path: string): NamedFile {
  const date = hasYear(path) ? dateFromPath(path) : null;
  const folder = undatedFolder(path.slice(0, path.lastIndexOf('/') + 1));
  return { path, date, folder, name: undated(stemOf(path)), isToday: date === null && isNamedToday(path) };
}

export function wordingOf({ path, date, folder, name }: NamedFile): Wording {
  const stem = stemOf(path);
  const isNumbered = /\d/.test(stem);
  // "CLAUDE.local" counts as "CLAUDE".
  const wholeName = isNumbered ? '' : stem.replace(/\..*/, '');
  return {
    named: meaningsOf(name),
    ...wordsOfFolder(folder),
    isDatedByName: date !== null && isNumbered,
    isInstruction: isInstructionName(wholeName),
    isFixed: isInstructionName(wholeName) || isFixedName(wholeName),
  };
}
