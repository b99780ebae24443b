import { addDays, addMonths, startOfWeek } from '../../../shared/days';

/** The whole weeks that cover the month of `day`. */
export function weeksAround(day: string, firstWeekday: number): string[][] {
  const start = startOfWeek(`${day.slice(0, 7)}-01`, firstWeekday);
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, at) => addDays(start, week * 7 + at)),
  ).filter((week) => week.some((other) => other.startsWith(day.slice(0, 7))));
}

/** Where a key takes the cursor, as in the WAI-ARIA date picker. */
export function moveCursor(day: string, key: string, firstWeekday: number, byYear = false): string | null {
  const months = byYear ? 12 : 1;
  const moves: Record<string, string> = {
    ArrowLeft: addDays(day, -1),
    ArrowRight: addDays(day, 1),
    ArrowUp: addDays(day, -7),
    ArrowDown: addDays(day, 7),
    Home: startOfWeek(day, firstWeekday),
    End: addDays(startOfWeek(day, firstWeekday), 6),
    PageUp: addMonths(day, -months),
    PageDown: addMonths(day, months),
  };
  return moves[key] ?? null;
}

/** 0 is Sunday. Browsers that do not say get Monday. */
export function firstWeekdayOf(language: string): number {
  type WeekInfo = { firstDay: number };
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(language);
  return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
}
