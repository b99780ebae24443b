import type { PlanSummary } from '../../../shared/api/archive';
import { formatDay } from './formatDay';

/** "notes/2026-04-29-standup.md" is "2026-04-29-standup". */
export function fileStem(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]+$/, '');
}

/** What a dated file's name says besides its date, which tells one day's files apart. */
export function nameBesidesDate(path: string): string {
  return fileStem(path)
    .replace(/\d{4}[-_.]?\d\d[-_.]?\d\d|^(\d\d[-_.])?\d\d$/, '')
    .replaceAll(/[-_\s]+/g, ' ')
    .trim();
}

/** A file as a list shows it: by its day and what it is about, or by its title. */
export function planLabel(
  { path, date, topic, title }: PlanSummary,
  today: string,
): { name: string; detail: string } {
  if (!date) return { name: title ?? fileStem(path), detail: '' };
  const isThisYear = date.slice(0, 4) === today.slice(0, 4);
  return {
    name: formatDay(date, isThisYear ? 'short' : 'shortWithYear'),
    detail: topic || formatDay(date, 'weekday'),
  };
}
