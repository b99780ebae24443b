import { type Command, InvalidArgumentError } from 'commander';
import type { CarriedTask } from '../../../shared/api/archive';
import { addDays, localDay } from '../../../shared/days';
import { plural } from '../../../shared/plural';
import { readArchive } from '../../archive/open';
import { rolloverOf } from '../../archive/rollover';
import { printable } from '../items/printable';

function parseDay(value: string): string {
  if (!Number.isNaN(Date.parse(value)) && addDays(value, 0) === value) return value;
  throw new InvalidArgumentError('Give a day as YYYY-MM-DD.');
}

function group(title: string, tasks: CarriedTask[]): string[] {
  const rows = tasks.map(
    ({ age, text, path, line }) =>
      `${plural(age, 'day').padStart(10)}  ${printable(`${text} (${path}:${line})`)}`,
  );
  return rows.length > 0 ? [title, ...rows] : [];
}

export function register(program: Command): void {
  program
    .command('rollover')
    .description('list the tasks that earlier days left open, oldest first')
    .argument('<folder>', 'a folder of plans')
    .option('--today <day>', 'count from this day, as YYYY-MM-DD', parseDay)
    .option('--json', 'print the tasks as JSON')
    .action(async (folder: string, { today = localDay(), json }: { today?: string; json?: boolean }) => {
      const tasks = rolloverOf((await readArchive(folder)).plans(), today);
      if (json) return console.log(JSON.stringify({ today, tasks }));
      if (tasks.length === 0) return console.log('No earlier day has left a task open.');
      const leftBehind = tasks.filter(({ inToday }) => !inToday);
      const carried = tasks.filter(({ inToday }) => inToday);
      console.log([...group('Left behind', leftBehind), ...group('Carried into today', carried)].join('\n'));
    });
}
