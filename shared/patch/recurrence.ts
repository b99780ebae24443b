import * as library from 'rrule';

// Node sees its CommonJS build, where everything hangs on the default export.
const { RRule } = (Reflect.get(library, 'default') ?? library) as typeof library;

/** The first day after `day` on which a rule such as "every week on Monday" falls. Null when it is no rule. */
export function nextDay(rule: string, day: string): string | null {
  const dtstart = new Date(`${day}T00:00:00Z`);
  try {
    const options = RRule.parseText(rule);
    return options?.freq === undefined
      ? null
      : (new RRule({ ...options, dtstart }).after(dtstart)?.toISOString().slice(0, 10) ?? null);
  } catch {
    return null;
  }
}
