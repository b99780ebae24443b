import { fold } from '../contract/fold';
import { termsOf } from '../contract/terms';
import { daysBetween } from '../days';
import { isCalendarWord } from './calendar-words';
import { ordinalEndingOf } from './redating';

/** A name, a title or a field, as one day's plan has it. */
export interface Written {
  text: string;
  date: string;
}

/** Stands for a counter while the rest of a text is redated. No plan has this character. */
const SLOT = '\u{f0000}';

/** A date in digits or a time, which is passed over, or else a number with the words on either side of it. */
const NUMBER =
  /\d{4}[-_./]\d\d?(?:[-_./]\d\d?)?|\d\d?[-_./]\d\d?[-_./]\d{4}|\d\d?(?:[./:]\d\d?)+|\d{4,}|(?<![a-z])[wq]\d+|\d+[年月日년월일]|(?<=(\p{L}*)[-_ .]?)(\d+)((?:st|nd|rd|th)(?![a-z]))?(?=[-_ .]*(\p{L}*))/giu;

interface Counter {
  digits: string;
  ending?: string;
  /** It stands beside the word "day". */
  countsDays: boolean;
}

function countersIn(text: string): { rest: string; counters: Counter[] } {
  const counters: Counter[] = [];
  const rest = text.replace(NUMBER, (written, before = '', digits?: string, ending?: string, after = '') => {
    const beside = [before, after] as string[];
    const countsDays = beside.some((word) => termsOf().is(word, 'days'));
    const isOfTheDate = beside.some((word) => isCalendarWord(fold(word)));
    if (!digits || (isOfTheDate && !termsOf().is(before, 'days'))) return written;
    counters.push({ digits, ending, countsDays });
    return SLOT;
  });
  return { rest, counters };
}

/** The value for `day` of a number that had these values, newest first. Null if they follow no rule. */
function nextValue(
  values: { value: number; date: string }[],
  countsDays: boolean,
  day: string,
): number | null {
  const [{ value, date } = { value: 0, date: day }, ...older] = values;
  const ahead = daysBetween(date, day);
  if (older.length === 0 || older.every((other) => other.value === value)) return value;
  const isDayOfMonth = values.every((each) => each.value === Number(each.date.slice(8)));
  if (isDayOfMonth && !countsDays) return Number(day.slice(8));
  const movesDaily = (step: number): boolean =>
    older.every((other) => value - other.value === step * daysBetween(other.date, date));
  const movesByFile = older.every((other, back) => value - other.value === back + 1);
  if (movesDaily(-1)) return Math.max(0, value - ahead);
  // Without a gap in the days, both rules fit. "Day 43" then follows the calendar, and "Standup 43" counts
  // files.
  if (movesDaily(1) && (countsDays || !movesByFile)) return value + ahead;
  return movesByFile ? value + Math.sign(ahead) : null;
}

/**
 * Takes the numbers that are no part of a date out of a series' texts, which are newest first. `restore` puts them
 * back as they will be on `day`.
 */
export function withoutCounters(
  series: Written[],
  day: string,
): { texts: Written[]; restore: (text: string) => string; followsARule: boolean } {
  const read = series.map(({ text, date }) => ({ ...countersIn(text), date }));
  const newest = read[0]?.counters ?? [];
  const alike = read.filter(({ counters }) => counters.length === newest.length);
  const next = newest.map(({ countsDays }, at) => {
    const values = alike.map(({ counters, date }) => ({ value: Number(counters[at]?.digits), date }));
    return nextValue(values, countsDays, day);
  });
  const written = newest.map(({ digits, ending }, at) => {
    const value = next[at] ?? Number(digits);
    const padded = String(value).padStart(digits.startsWith('0') ? digits.length : 0, '0');
    return padded + (ending ? ordinalEndingOf(value, ending) : '');
  });
  return {
    texts: read.map(({ rest, date }) => ({ text: rest, date })),
    followsARule: !next.includes(null),
    restore: (text) => text.split(SLOT).reduce((whole, piece, at) => whole + (written[at - 1] ?? '') + piece),
  };
}
