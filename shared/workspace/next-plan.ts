import { fold } from '../contract/fold';
import { addDays, daysBetween, startOfWeek } from '../days';
import { dateFromPath, dateInText } from '../plan/dates';
import { isCalendarWord, renamer } from './calendar-words';
import { topicOf } from './topic';

interface Sample {
  path: string;
  date: string;
  title: string | null;
}

type Part = 'year' | 'month' | 'day';

const ORDERS: Part[][] = [
  ['year', 'month', 'day'],
  ['day', 'month', 'year'],
  ['month', 'day', 'year'],
];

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

/** The ways in which `text` could be written for another day. Only reading one back tells which is right. */
function redated(text: string, from: string, to: string): string[] {
  const [before, after] = [partsOf(from), partsOf(to)];
  const rename = renamer(from, to);
  const named = text.replace(/\p{L}+/gu, (word) => (isCalendarWord(fold(word)) ? rename(word) : word));
  const isPadded = (written: string): boolean =>
    (written.length > 1 && /\d[-_./]\d/.test(text)) || /^0/.test(written);
  return ORDERS.map((order) => {
    let next = 0;
    return named.replace(/(?<![a-z])[wq]\d\d?(?!\d)|\d+/gi, (written) => {
      if (/^\D/.test(written)) return written.charAt(0) + (/^w/i.test(written) ? after.week : after.quarter);
      const packed = (parts: typeof before, count: number): string =>
        order
          .slice(0, count)
          .map((part) => parts[part])
          .join('');
      for (const count of [3, 2]) if (written === packed(before, count)) return packed(after, count);
      // On the third of March both numbers are 3, so each is taken for the part that is due next.
      const part = [...order.slice(next), ...order].find((part) => Number(before[part]) === Number(written));
      if (!part) return written;
      next = order.indexOf(part) + 1;
      return isPadded(written) ? after[part] : String(Number(after[part]));
    });
  });
}

/** A plan for `day`, named, placed and titled like `sample`. */
export function planLike(sample: Sample | null, day: string): { path: string; text: string } {
  const like = (text: string | null | undefined, dateOf: typeof dateInText): string | undefined =>
    sample && text ? redated(text, sample.date, day).find((written) => dateOf(written) === day) : undefined;
  // The numbers in `01_days/` or `top-3/` are no part of the date.
  const parts = sample?.path.split(/(?<=\/)/) ?? [];
  const dated = parts
    .splice(parts.findIndex((part) => /\d{4}/.test(part) || !/\p{L}/u.test(topicOf(part))))
    .join('');
  // What follows the date of a title is that day's own.
  const title = sample?.title?.replace(/(\d{4}.*?)(?:\s[—–|·-]\s|:\s).*/, '$1');
  return {
    path: parts.join('') + (like(dated, dateFromPath) ?? `${day}.md`),
    text: `# ${like(title, dateInText) ?? day}\n`,
  };
}
