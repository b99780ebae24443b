import { fold } from '../contract/fold';
import { memoize } from '../memo';
import { dateFromPath } from '../plan/dates';
import { isCalendarWord } from './calendar-words';
import { isTodayName } from './meanings';

/** Where a file stands. */
export interface NamedFile {
  path: string;
  date: string | null;
  /** The folders and the name without their dates, which the files of one series share. */
  folder: string;
  name: string;
  isToday: boolean;
}

const NUMBER = /(?:(?<![a-z])[wq])?\d+(?:st|nd|rd|th|[年月日년월일])?/gi;
const LONGEST_TODAY_NAME = 12;

/** Numbers are taken out first, so that years of files share one answer. */
const withoutCalendar = memoize((text) => {
  const words = text.split(/[^\p{L}\p{M}']+/u);
  return words.filter((word) => word && !isCalendarWord(fold(word))).join(' ');
}, 200_000);

const undated = (text: string): string => withoutCalendar(text.replace(NUMBER, ' '));
export const undatedFolder = memoize(
  (path) => path.split('/').map(undated).filter(Boolean).join('/'),
  200_000,
);
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]+$/, '');

function isNamedToday(path: string): boolean {
  const stem = stemOf(path);
  return stem.length <= LONGEST_TODAY_NAME && isTodayName(stem);
}

const hasYear = (path: string): boolean => /\d{4}/.test(path);

/** A cheap first look, for the thousands of files that launch has no time for. */
export const mayBeInSeries = (path: string): boolean => hasYear(path) || isNamedToday(path);

export function namedFileAt(path: string): NamedFile {
  const date = hasYear(path) ? dateFromPath(path) : null;
  const folder = undatedFolder(folderOf(path));
  return { path, date, folder, name: undated(stemOf(path)), isToday: date === null && isNamedToday(path) };
}
