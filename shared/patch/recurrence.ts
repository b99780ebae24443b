import { loadRrule } from '../lazy/rrule.cjs';

const dayOf = (time: Date): string => time.toISOString().slice(0, 10);

/** The first day after `day` on which a rule such as "every week on Monday" falls. Null when it is no rule. */
export function nextDay(rule: string, day: string): string | null {
  const { RRule } = loadRrule();
  const dtstart = new Date(`${day}T00:00:00Z`);
  try {
    const options = RRule.parseText(rule.toLowerCase());
    if (options?.freq === undefined) return null;
    // RRULE skips a month that lacks the day, but Obsidian Tasks takes its last day unless the rule names the
    // day.
    const date = dtstart.getUTCDate();
    const namesDay = options.bymonthday ?? options.byweekday ?? options.bymonth;
    const orEarlier = options.freq <= RRule.MONTHLY &&
      date > 28 &&
      !namesDay && {
        bymonthday: [28, 29, 30, 31].filter((other) => other <= date),
        bysetpos: -1,
        ...(options.freq === RRule.YEARLY && { bymonth: dtstart.getUTCMonth() + 1 }),
      };
    const next = new RRule({ ...options, ...orEarlier, dtstart }).after(dtstart);
    return next && dayOf(next);
  } catch {
    return null;
  }
}
