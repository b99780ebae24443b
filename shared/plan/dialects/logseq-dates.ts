import { addDays, addMonths } from '../../days';
import type { Source } from '../blocks/source';
import { contentStart, type Line } from '../outline/lines';
import type { Tag } from '../types';
import type { Edit, Repetition } from './dialect';

const DATED =
  /^(SCHEDULED|DEADLINE): <(\d{4}-\d\d-\d\d)( \p{L}+)?[^>+.]*(?:(\.\+|\+\+|\+)(\d{1,3})([hdwmy]))?/u;
const UNITS: Record<string, string> = { h: 'hour', d: 'day', w: 'week', m: 'month', y: 'year' };
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const withWeekday = (day: string): string => `${day} ${WEEKDAYS[new Date(day).getUTCDay()]}`;

const STEPS: Record<string, (day: string, count: number) => string> = {
  d: addDays,
  w: (day, count) => addDays(day, 7 * count),
  m: addMonths,
  y: (day, count) => addMonths(day, 12 * count),
};

/** The date on a SCHEDULED or DEADLINE line, and its repeater in words. */
export function tagsOn({ content }: Line): Tag[] {
  const [, word, value, , , count, unit = ''] = DATED.exec(content) ?? [];
  if (!value) return [];
  const date: Tag = { kind: word === 'DEADLINE' ? 'due' : 'scheduled', value };
  const rule = count === '1' ? `every ${UNITS[unit]}` : `every ${count} ${UNITS[unit]}s`;
  return count ? [date, { kind: 'repeats', value: rule }] : [date];
}

/** `+` moves on once, `++` until the day is past today, and `.+` counts from today. */
function movedOn(line: Line, today: string): (Edit & { day: string }) | null {
  const [, , from = '', weekday = '', kind, count = '0', unit = ''] = DATED.exec(line.content) ?? [];
  const step = STEPS[unit];
  if (!step || Number(count) === 0 || Number.isNaN(Date.parse(from))) return null;
  let day = step(kind === '.+' ? today : from, Number(count));
  for (let times = 2; kind === '++' && day <= today; times += 1) day = step(from, times * Number(count));
  const start = contentStart(line) + line.content.indexOf(from);
  const text = weekday ? withWeekday(day) : day;
  return { start, end: start + from.length + weekday.length, text, day };
}

/** How the repeating dates among a task's own lines move on when it is done. */
export function logseqRepetitionOf(lines: Line[], today: string): Repetition | null {
  const moved = lines.flatMap((line) => movedOn(line, today) ?? []);
  if (!moved[0]) return null;
  return { day: moved[0].day, edits: moved.map(({ start, end, text }) => ({ start, end, text })) };
}

/** Sets or removes the SCHEDULED line among the `lines` under a task. */
export function scheduling({ lines: all }: Source, task: Line, lines: Line[], day: string | null): Edit[] {
  const line = lines.find(({ content }) => DATED.exec(content)?.[1] === 'SCHEDULED');
  if (!line) {
    const indent = task.raw.slice(0, task.markerAt) + ' '.repeat(task.contentAt - task.markerAt);
    return day
      ? [{ start: task.end, end: task.end, text: `\n${indent}SCHEDULED: <${withWeekday(day)}>` }]
      : [];
  }
  if (!day) return [{ start: (all[line.index - 1] as Line).end, end: line.end, text: '' }];
  const [, , from = '', weekday = ''] = DATED.exec(line.content) ?? [];
  const start = contentStart(line) + line.content.indexOf(from);
  return [{ start, end: start + from.length + weekday.length, text: withWeekday(day) }];
}
