import { fold } from '../contract/fold';
import { LANGUAGES } from '../contract/manifest';

const WORDS = new Set(
  Object.values(LANGUAGES).flatMap(({ months, weekdays }) => [...months, ...weekdays].flat().map(fold)),
);

/** A month or a weekday, folded. */
export const isCalendarWord = (word: string): boolean => WORDS.has(word);

function namesOf(day: string): string[] {
  const formats = Object.keys(LANGUAGES).flatMap((language) =>
    (['month', 'weekday'] as const).flatMap((part) =>
      (['long', 'short'] as const).map(
        (length) => new Intl.DateTimeFormat(language, { [part]: length, timeZone: 'UTC' }),
      ),
    ),
  );
  return formats.map((format) => format.format(new Date(day)).replace(/\.$/, ''));
}

/** For the month or the weekday of `from`, that of `to` in the same language, length and case. */
export function renamer(from: string, to: string): (word: string) => string {
  const [before, after] = [namesOf(from).map(fold), namesOf(to)];
  return (word) => {
    const name = after[before.indexOf(fold(word))]?.toLowerCase();
    if (name === undefined) return word;
    if (word === word.toLowerCase()) return name;
    return word === word.toUpperCase() ? name.toUpperCase() : name.charAt(0).toUpperCase() + name.slice(1);
  };
}
