const SEPARATORS = String.raw`\s,:;·|/—–-`;
const AT_THE_ENDS = new RegExp(`^[.${SEPARATORS}]+|[${SEPARATORS}]+$`, 'g');
const BEFORE_ANOTHER = new RegExp(String.raw`\s*[,:·|—–-]\s+(?=[,:·|—–-]\s)`, 'g');

/** The long and short names of a day's month or weekday, in English and in the user's language. */
function namesOf(day: Date, part: 'month' | 'weekday'): string {
  const names = ['en', undefined].flatMap((locale) =>
    ['long', 'short'].map((style) => day.toLocaleDateString(locale, { [part]: style, timeZone: 'UTC' })),
  );
  return `(?:${names.map((name) => name.replaceAll('.', '')).join('|')})\\.?`;
}

/** Matches this one day as titles write it, with its weekday if that stands beside it. */
function patternFor(date: string): RegExp {
  const at = new Date(date);
  const [month, weekday] = [namesOf(at, 'month'), namesOf(at, 'weekday')];
  const year = at.getUTCFullYear();
  const day = String.raw`0?${at.getUTCDate()}(?:st|nd|rd|th|\.)?`;
  const inNumbers = `${year}[-/.]0?${at.getUTCMonth() + 1}[-/.]0?${at.getUTCDate()}`;
  const inWords = `(?:${month} ${day}|${day} ${month})(?:,? ${year})?(?!,? \\d{4})`;
  const before = `(?:${weekday}[${SEPARATORS}]+)?`;
  const after = String.raw`(?: \(${weekday}\)|[${SEPARATORS}]+${weekday})?`;
  // A dash and a digit beside the day make it one end of a range.
  const [start, end] = [String.raw`(?<![\p{L}\d]|\d[–-])`, String.raw`(?![\p{L}\d]|[–-]\d)`];
  return new RegExp(`${start}${before}(?:${inNumbers}|${inWords})${after}${end}`, 'iu');
}

/** A short word in lower case, such as "for" or "of", leads into the date, and any word in lower case goes on from it. */
const isInSentence = (before: string, after: string): boolean =>
  /\s\p{Ll}{1,3}\s+$/u.test(before) || /^\s*[\p{Ll}'’]/u.test(after);

/** A plan's title less the date, which the header shows already. A title that needs its date to make sense is left whole. */
export function titleBesidesDate(title: string, date: string | null): string {
  const found = date && patternFor(date).exec(title);
  if (!found) return title;
  const [before, after] = [title.slice(0, found.index), title.slice(found.index + found[0].length)];
  if (isInSentence(before, after)) return title;
  return `${before}${after}`
    .replace('()', '')
    .replace(BEFORE_ANOTHER, ' ')
    .replace(AT_THE_ENDS, '')
    .replace(/\s+/g, ' ');
}
