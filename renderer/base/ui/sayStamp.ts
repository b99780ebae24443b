import { formatDay, nameDay } from './formatDay';
import { addDays, localDay } from '../../../shared/days';

const STAMP =
  /(?<![\w/=-])(\d{4}-\d\d-\d\d)(?:[ T](\d\d?:\d\d)(?::\d\d)?(?: ([A-Z]{3,5}(?:[+-][\d:]+)?)\b)?)?(?![\w/:+-])/;

/** The zone that a mark made here on that day would name. */
function localZone(day: string): string | undefined {
  const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(
    new Date(`${day}T12:00`),
  );
  return parts.find(({ type }) => type === 'timeZoneName')?.value;
}

/** A mark's words with its stamp as people say it: "11:14" today, then "yesterday", "Tuesday" and "Apr 29". */
export function sayStamp(status: string, today = localDay()): string {
  return status.replace(STAMP, (written: string, day: string, time?: string, zone?: string) => {
    if (Number.isNaN(Date.parse(day))) return written;
    if (day === today && time) return zone && zone !== localZone(day) ? `${time} ${zone}` : time;
    if (day > today) return written;
    if (day >= addDays(today, -1)) return nameDay(day, today).toLowerCase();
    return day > addDays(today, -7) ? formatDay(day, 'weekday') : nameDay(day, today);
  });
}
