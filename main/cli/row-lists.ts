import { type Command, InvalidArgumentError } from 'commander';
import { addDays } from '../../shared/days';

export interface RowOptions {
  today?: string;
  all?: boolean;
  json?: boolean;
}

export function parseDay(value: string): string {
  if (!Number.isNaN(Date.parse(value)) && addDays(value, 0) === value) return value;
  throw new InvalidArgumentError('Give a day as YYYY-MM-DD.');
}

/** What `outbox` and `rollover` both take. */
export function withRowOptions(command: Command): Command {
  return command
    .argument('<folder>', 'a folder of plans')
    .option('--today <day>', 'count from this day, as YYYY-MM-DD', parseDay)
    .option('--all', 'take every file for a plan, notes too')
    .option('--json', 'print the rows as JSON');
}

/** Each group that has rows, under its title, and then how many rows the user has put out of sight. */
export function printGroups(groups: Record<string, string[]>, aside: number, nothing: string): void {
  const lines = Object.entries(groups).flatMap(([title, rows]) => (rows.length > 0 ? [title, ...rows] : []));
  if (aside > 0) lines.push(`${aside} dismissed or snoozed.`);
  console.log(lines.join('\n') || nothing);
}
