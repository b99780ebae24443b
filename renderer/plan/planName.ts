import type { PlanSummary } from '../../shared/api/archive';
import { formatDay } from '../archive/formatDay';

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

/** A plan as a list shows it. */
export function planLabel({ path, date }: PlanSummary, today: string): { name: string; detail: string } {
  if (!date) return { name: fileStem(path), detail: path.slice(0, Math.max(0, path.lastIndexOf('/'))) };
  const isThisYear = date.slice(0, 4) === today.slice(0, 4);
  return {
    name: formatDay(date, isThisYear ? 'short' : 'shortWithYear'),
    detail: nameBesidesDate(path) || formatDay(date, 'weekday'),
  };
}
