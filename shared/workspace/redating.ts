import { fold } from '../contract/fold';
import { addDays, daysBetween, startOfWeek } from '../days';
import { isCalendarWord, renamer } from './calendar-words';

/** Writes a text of one day for another. */
export type Redating = (text: string, from: string, to: string) => string;

type Part = 'year' | 'month' | 'day';

const ORDERS: Part[][] = [
  ['year', 'month', 'day'],
  ['day', 'month', 'year'],
  ['month', 'day', 'year'],
];

const NUMBER = /(?<![a-z])[wq]\d\d?(?!\d)|(\d+)((?:st|nd|rd|th)(?![a-z]))?/gi;
/** As in "2026-12-23 (水)". */
const ONE_LETTER_WEEKDAY = /(?<=[(（])\p{Lo}(?=[)）])/gu;
const WHOLE_DATE = /\d{4}-\d\d-\d\d/g;
const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

export function ordinalEndingOf(number: number, like: string): string {
  const ending = ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th';
  return like === like.toLowerCase() ? ending : ending.toUpperCase();
}

function partsOf(date: string): Record<Part | 'week' | 'quarter', string> {
  const [year = '', month = '', day = ''] = date.split('-');
  const thursday = addDays(startOfWeek(date), 3);
  const week = Math.floor(daysBetween(`${thursday.slice(0, 4)}-01-01`, thursday) / 7) + 1;
  return {
    year,
    month,
    day,
    week: String(week).padStart(2, '0'),
    quarter: String(Math.ceil(Number(month) / 3)),
  };
}

/** Replaces each name and number of the day, taking the numbers to stand in this order. */
const inOrder =
  (order: Part[]): Redating =>
  (text, from, to) => {
    const [before, after] = [partsOf(from), partsOf(to)];
    const rename = renamer(from, to);
    const named = text
      .replace(/\p{L}+/gu, (word) => (isCalendarWord(fold(word)) ? rename(word) : word))
      .replace(ONE_LETTER_WEEKDAY, rename);
    const isPadded = (digits: string): boolean =>
      (digits.length > 1 && /\d[-_./]\d/.test(text)) || /^0/.test(digits);
    const packed = (parts: typeof before, count: number): string =>
      order
        .slice(0, count)
        .map((part) => parts[part])
        .join('');
    let next = 0;
    return named.replace(NUMBER, (written, digits?: string, ending?: string) => {
      if (!digits) return written.charAt(0) + (/^w/i.test(written) ? after.week : after.quarter);
      for (const count of [3, 2]) if (written === packed(before, count)) return packed(after, count);
      // On the third of March both numbers are 3, so each is taken for the part that is due next.
      const parts: Part[] = ending ? ['day'] : [...order.slice(next), ...order];
      const part = parts.find((each) => Number(before[each]) === Number(digits));
      if (!part) return written;
      next = order.indexOf(part) + 1;
      const number = Number(after[part]);
      if (ending) return number + ordinalEndingOf(number, ending);
      return isPadded(digits) ? after[part] : String(number);
    });
  };

/** Moves every whole date along with the day, as a link to yesterday's plan moves. */
export const shiftDates: Redating = (text, from, to) =>
  text.replace(WHOLE_DATE, (date) =>
    Number.isNaN(Date.parse(date)) ? date : addDays(date, daysBetween(from, to)),
  );

/** The ways in which a text may name its own day. Only reading one back tells which is right. */
export const REDATINGS: Redating[] = ORDERS.map(inOrder);
