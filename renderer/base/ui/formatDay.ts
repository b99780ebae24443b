import { addDays } from '../../../shared/days';

const STYLES = {
  full: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  short: { day: 'numeric', month: 'short' },
  shortWithYear: { day: 'numeric', month: 'short', year: 'numeric' },
  month: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
  weekday: { weekday: 'long' },
  initial: { weekday: 'narrow' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

type Style = keyof typeof STYLES;

const formats: Partial<Record<Style, Intl.DateTimeFormat>> = {};

export function formatDay(day: string, style: Style): string {
  formats[style] ??= new Intl.DateTimeFormat(undefined, { ...STYLES[style], timeZone: 'UTC' });
  return formats[style].format(new Date(day));
}

/** "Today", "Yesterday", "Apr 29", or with its year when that is another one. */
export function nameDay(day: string, today: string): string {
  if (day === today) return 'Today';
  if (day === addDays(today, -1)) return 'Yesterday';
  return formatDay(day, day.slice(0, 4) === today.slice(0, 4) ? 'short' : 'shortWithYear');
}

/** To follow a verb: "today", "yesterday", "on Tuesday" within the last week, and else "on Apr 29". */
export function sayDay(day: string, today: string): string {
  if (day === today || day === addDays(today, -1)) return nameDay(day, today).toLowerCase();
  return `on ${day < today && day > addDays(today, -7) ? formatDay(day, 'weekday') : nameDay(day, today)}`;
}
