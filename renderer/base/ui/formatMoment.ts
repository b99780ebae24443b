import { localDay } from '../../../shared/days';
import { nameDay } from './formatDay';

/** "9:42 AM" today, and "Yesterday, 9:42 AM" or "Apr 29, 9:42 AM" before. */
export function formatMoment(moment: Date, timeStyle: 'short' | 'medium' = 'short'): string {
  const [day, today] = [localDay(moment), localDay()];
  const time = moment.toLocaleTimeString(undefined, { timeStyle });
  return day === today ? time : `${nameDay(day, today)}, ${time}`;
}
