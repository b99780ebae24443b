import { monthOf, weekdayOf } from '../contract/calendar';
import { fold } from '../contract/fold';
import { termsOf } from '../contract/terms';
import { addDays } from '../days';

function isoDate(year: number, month: number, day: number): string | null {
  const isInRange = year >= 1970 && year < 2200 && month >= 1 && month <= 12;
  if (!isInRange || !(day >= 1 && (day <= 28 || day <= new Date(Date.UTC(year, month, 0)).getUTCDate())))
    return null;
  return `${year}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

function numericDate(text: string): string | null {
  const yearFirst =
    /(?<!\d)(\d{4})(?:(?:[-_./]|\s?[年년]\s?)(\d\d?)(?:[-_./]|\s?[月월]\s?)(\d\d?)(?!\d)|(\d\d)(\d\d)(?=\D|$|\d{4}(?:\d\d)?(?!\d)))/g;
  for (const [, year, month, day, packedMonth, packedDay] of text.matchAll(yearFirst)) {
    const date = isoDate(Number(year), Number(month ?? packedMonth), Number(day ?? packedDay));
    if (date) return date;
  }
  const [, a, separator, b, year] = /(?<!\d)(\d\d?)([-_./])(\d\d?)\2(\d{4})(?!\d)/.exec(text) ?? [];
  const [dayFirst, monthFirst] = [
    isoDate(Number(year), Number(b), Number(a)),
    isoDate(Number(year), Number(a), Number(b)),
  ];
  // 03/04/2026 could be two different days, so it is not read. With dots, the day comes first everywhere.
  if (dayFirst && monthFirst && dayFirst !== monthFirst && separator !== '.') return null;
  return dayFirst ?? monthFirst;
}

function spelledDate(text: string, impliedYear?: number): string | null {
  const words = fold(text)
    .split(' ')
    .filter((word) => !['de', 'del', 'of'].includes(word));
  const dayOf = (word = ''): number => Number(/^(\d\d?)(?:st|nd|rd|th|er|o)?$/.exec(word)?.[1]);
  const yearOf = (word = ''): number => Number(/^\d{4}$/.exec(word)?.[0]);
  for (const [i, word] of words.entries()) {
    const month = (monthOf(word) ?? NaN) + 1;
    if (!month) continue;
    const [before, after, last] = [words[i - 1], words[i + 1], words[i + 2]];
    const date =
      isoDate(yearOf(last) || yearOf(before), month, dayOf(after)) ??
      isoDate(yearOf(after), month, dayOf(before)) ??
      isoDate(impliedYear ?? NaN, month, dayOf(after) || dayOf(before));
    if (date) return date;
  }
  return null;
}

/** Whether a text names a weekday. */
export function namesWeekday(text: string): boolean {
  return fold(text)
    .split(' ')
    .some((word) => word.length > 3 && weekdayOf(word) !== undefined);
}

export function dateInText(text: string): string | null {
  return numericDate(text) ?? spelledDate(text);
}

/** A quick test for the commonest name, since a folder may hold thousands of files. */
const PLAINLY_DATED = /(?:^|\/)(\d{4})-(\d\d)-(\d\d)(?!\d)[^/\\]*$/;

/** From the file's name, else from it and its nearest folders: 2026/03/04.md, 2026-03-04/plan.md. */
export function dateFromPath(path: string): string | null {
  const [, year, month, day] = PLAINLY_DATED.exec(path) ?? [];
  const plain = year && isoDate(Number(year), Number(month), Number(day));
  if (plain) return plain;
  const parts = path.replace(/\.[a-z]+$/i, '').split(/[\\/]/);
  const tail = (count: number): string => parts.slice(-count).join('/');
  return (
    dateInText(tail(1)) ??
    dateInText(tail(2)) ??
    dateInText(tail(3)) ??
    (/^\d{4}\/\d\d\/\d\d\//.test(tail(4)) ? numericDate(tail(4)) : null)
  );
}

const YEARLESS = /(?<![\d./-])(\d\d?)(?:(\/|\s?[月월]\s?)(\d\d?)(?![\d/])|\.(\d\d?)\.(?!\d))/;
/** A date with no year is taken to lie no further back than this. */
const LONGEST_WAIT = 180;

/** The past day that "12/15", "15.12." or "12月15日" names. Null where "3/4" could be either of two. */
function yearlessDate(text: string, today: string): string | null {
  const [, first, separator, second, dottedMonth] = YEARLESS.exec(text) ?? [];
  const [a, b] = [Number(first), Number(second ?? dottedMonth)];
  const year = Number(today.slice(0, 4));
  const days = [year, year - 1]
    .flatMap((each) => [
      dottedMonth ? null : isoDate(each, a, b),
      dottedMonth || separator === '/' ? isoDate(each, b, a) : null,
    ])
    .filter((date) => date !== null && date <= today && date > addDays(today, -LONGEST_WAIT));
  return new Set(days).size === 1 ? (days[0] ?? null) : null;
}

/** The day that "Apr 8", "4/28", "Monday", "yesterday" or "3 days" names, looking back from `today`. */
export function pastDateInText(text: string, today: string): string | null {
  const year = Number(today.slice(0, 4));
  const written = numericDate(text) ?? spelledDate(text, year);
  if (written && written <= today) return written;
  if (written) {
    const lastYear = spelledDate(text, year - 1);
    return lastYear && lastYear <= today && lastYear > addDays(today, -LONGEST_WAIT) ? lastYear : null;
  }
  const yearless = yearlessDate(text, today);
  if (yearless) return yearless;
  const terms = termsOf();
  for (const [, count, unit = ''] of fold(text).matchAll(/\b(\d{1,3}) ?([a-z]+)/g))
    if (terms.is(unit, 'days', 'weeks'))
      return addDays(today, -Number(count) * (terms.is(unit, 'weeks') ? 7 : 1));
  if (terms.within(text, 'yesterday')) return addDays(today, -1);
  if (terms.within(text, 'today')) return today;
  const weekday = fold(text)
    .split(' ')
    .map(weekdayOf)
    .find((day) => day !== undefined);
  return weekday === undefined
    ? null
    : addDays(today, -((new Date(today).getUTCDay() - weekday + 7) % 7 || 7));
}
