import { fold } from '../contract/fold';
import { dateFromPath, dateInText } from '../plan/dates';
import { isCalendarWord } from './calendar-words';
import { withoutCounters, type Written } from './counters';
import { saysHowItStands } from './mail';
import { frontMatterOf, type FrontMatterField } from './front-matter';
import { REDATINGS, shiftDates } from './redating';
import { topicOf } from './topic';

/** One plan of a series. */
export interface Sample {
  path: string;
  date: string;
  text: string;
}

const FIRST_HEADING = /^(#+) +(.+)/m;
/** Where a title may go on to that day's own subject. */
const BEFORE_A_DASH = /(?=\s[—–|·-]\s|:\s)/;
const TIME_OF_DAY = /(?<=\d{4}-\d\d-\d\d)[T ]\d\d?:\d\d[\d:.+Z-]*/;
/** A list of maps, such as the tasks that some tools keep in front matter. */
const HOLDS_RECORDS = /\n\s*- +[\w-]+:\s/;
/** With one plan to go by, only these fields are known to be the series' and not that day's. */
const KIND_FIELDS = ['type', 'tags', 'cssclasses', 'layout'];

/** Such a text can be the same on several days in a row, and still change with the calendar. */
const namesAMonthOrWeek = (text: string): boolean =>
  dateInText(text) === null && (/\d{4}|\bW\d\d/.test(text) || fold(text).split(' ').some(isCalendarWord));

/** Predicts a series' text for `day`, if one rule turns each older text into the newest. */
function continued(series: Written[], day: string): string | null {
  const { texts, restore, followsARule } = withoutCounters(series, day);
  const [newest, ...older] = texts;
  if (!newest || !followsARule) return null;
  const isConstant = older.length > 0 && older.every(({ text }) => text === newest.text);
  if (isConstant && !namesAMonthOrWeek(newest.text)) return restore(newest.text);
  const unpadded = (text: string): string => text.replace(/(?<!\d)0(?=\d)/g, '');
  const candidates = [...REDATINGS, shiftDates]
    .filter((rule) =>
      older.every(({ text, date }) => unpadded(rule(text, date, newest.date)) === unpadded(newest.text)),
    )
    .map((rule) => rule(newest.text, newest.date, day));
  const best = candidates.find((text) => dateInText(text) === day) ?? candidates[0];
  return best === undefined ? null : restore(best);
}

function pathLike(samples: [Sample, ...Sample[]], day: string): string {
  const parts = samples[0].path.split(/(?<=\/)/);
  // The numbers in `01_days/` or `top-3/` are no part of the date.
  const firstDated = parts.findIndex((part) => /\d{4}/.test(part) || !/\p{L}/u.test(topicOf(part)));
  // Nor is the date of a folder that several days share, such as `trip-2026-03-01/`.
  const lastShared = parts.findLastIndex(
    (part) =>
      samples.length > 1 && dateInText(part) !== null && samples.every(({ path }) => path.includes(part)),
  );
  const fixed = parts.slice(0, Math.max(firstDated, lastShared + 1)).join('');
  const series = samples.map(({ path, date }) => ({ text: path.slice(fixed.length), date }));
  const written = [withoutCounters(series, day), { texts: series, restore: (text: string) => text }].flatMap(
    ({ texts: [newest], restore }) =>
      newest ? REDATINGS.map((rule) => restore(rule(newest.text, newest.date, day))) : [],
  );
  return fixed + (written.find((path) => dateFromPath(path) === day) ?? `${day}.md`);
}

/** The longest start of the title that the series keeps from day to day. Null for a series with no titles. */
function titleLike(samples: Sample[], day: string): string | null {
  const titles = samples.flatMap(({ text, date }) => {
    const [, marks, title] = FIRST_HEADING.exec(frontMatterOf(text).body) ?? [];
    return title && marks === '#' ? { pieces: title.trim().split(BEFORE_A_DASH), date } : [];
  });
  const [newest] = titles;
  if (!newest) return null;
  const startOf = (among: typeof titles, count: number): string | null =>
    continued(
      among.map(({ pieces, date }) => ({ text: pieces.slice(0, count).join(''), date })),
      day,
    );
  const startsOf = (among: typeof titles): string[] =>
    newest.pieces.flatMap((_, at) => startOf(among, at + 1) ?? []);
  const namesTheDay = (title: string): boolean => dateInText(`${title} ${day.slice(0, 4)}`) === day;
  // The agent may have changed its style lately, so the oldest titles are left out in turn.
  const agreed = titles
    .slice(1)
    .flatMap((_, dropped) => startsOf(titles.slice(0, titles.length - dropped)).slice(-1));
  // One title alone is trusted as far as its date. What follows that is the day's own.
  return [...agreed, ...startsOf([newest])].find(namesTheDay) ?? agreed[0] ?? day;
}

/**
 * A front matter field for the new plan. One that follows no rule, such as a mood or a status, starts empty.
 */
function fieldLike({ key, value }: FrontMatterField, series: Written[], day: string): string {
  const namesItsDay = dateInText(value) === series[0]?.date;
  const isKnown = series.length > 1 || namesItsDay || KIND_FIELDS.includes(key.toLowerCase());
  const dates = series.map(({ text, date }) => ({ text: text.replace(TIME_OF_DAY, ''), date }));
  const isKept = isKnown && !saysHowItStands(key) && !HOLDS_RECORDS.test(value);
  const next = isKept ? continued(dates, day) : null;
  return `${key}:${next ?? (namesItsDay ? ` ${day}` : '')}\n`;
}

function frontMatterLike(samples: Sample[], day: string): string {
  const read = samples.map(({ text, date }) => ({ fields: frontMatterOf(text).fields, date }));
  const lines = (read[0]?.fields ?? []).map((field) => {
    const series = read.flatMap(({ fields, date }) =>
      fields
        .filter(({ key }) => key === field.key)
        .slice(0, 1)
        .map(({ value }) => ({ text: value, date })),
    );
    return fieldLike(field, series, day);
  });
  return lines.length > 0 ? `---\n${lines.join('')}---\n` : '';
}

/** An empty plan for `day`, with the name, place, title and front matter of a series. `samples` are newest first. */
export function planLike(samples: Sample[], day: string): { path: string; text: string } {
  const [newest, ...older] = samples;
  if (!newest) return { path: `${day}.md`, text: `# ${day}\n` };
  const frontMatter = frontMatterLike(samples, day);
  const title = titleLike(samples, day) ?? (frontMatter ? null : day);
  return {
    path: pathLike([newest, ...older], day),
    text: [frontMatter, title && `# ${title}\n`].filter(Boolean).join('\n'),
  };
}
