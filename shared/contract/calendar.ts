import { CALENDAR } from './tables.data';

const [MONTHS, WEEKDAYS] = [new Map(CALENDAR.months), new Map(CALENDAR.weekdays)];

/** Of a folded word. January is 0, and so is Sunday. */
export const monthOf = (word: string): number | undefined => MONTHS.get(word);

export const weekdayOf = (word: string): number | undefined => WEEKDAYS.get(word);

export const isDateWord = (word: string): boolean => MONTHS.has(word) || WEEKDAYS.has(word);
