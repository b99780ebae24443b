import { casual, GB } from 'chrono-node/en';
import { addDays, isDay, localDay } from '../../../shared/days';

/** Whether the user's system writes 3/1 for the third of January. */
const isDayFirst = (): boolean =>
  new Intl.DateTimeFormat().formatToParts().find(({ type }) => type === 'day' || type === 'month')?.type ===
  'day';

/** The day that some words name, such as "fri", "3 Jan" or "in 2 weeks". Null unless it is after today. */
export function dayAfter(today: string, words: string): string | null {
  const text = words.trim();
  const read = (from: string): string | null => {
    const date = (isDayFirst() ? GB : casual).parseDate(text, new Date(`${from}T12:00`), {
      forwardDate: true,
    });
    return date && localDay(date);
  };
  const day = isDay(text) ? text : read(today);
  // "fri" on a Friday means the next one.
  const isThisWeekday =
    day === today && /^\p{L}+$/u.test(text) && read(addDays(today, 1)) === addDays(today, 7);
  if (isThisWeekday) return addDays(today, 7);
  return day && day > today && isDay(day) ? day : null;
}
