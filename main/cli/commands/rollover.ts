import type { Command } from 'commander';
import type { CarriedTask } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import { plural } from '../../../shared/plural';
import { pilesOf } from '../../../shared/set-aside';
import { readOpenItems } from '../../archive/open';
import { rolloverOf } from '../../open-items/queries';
import { printable } from '../items/printable';
import { printGroups, type RowOptions, withRowOptions } from '../row-lists';

const describe = ({ age, text, path, line }: CarriedTask): string =>
  `${plural(age, 'day').padStart(10)}  ${printable(`${text} (${path}:${line})`)}`;

export function register(program: Command): void {
  withRowOptions(program.command('rollover'))
    .description('list the tasks that earlier days left open, the recent and often repeated first')
    .action(async (folder: string, { today = localDay(), all, json }: RowOptions) => {
      const model = await readOpenItems(folder, { everyFile: all, today });
      const { fresh, stale, aside } = pilesOf(rolloverOf(model.rows(today), today), model.untils, today);
      if (json) {
        const tasks = [...fresh, ...stale].map((task, at) => ({ ...task, stale: at >= fresh.length }));
        return console.log(JSON.stringify({ today, tasks, setAside: aside }));
      }
      const groups = {
        'Left behind': fresh.filter(({ inToday }) => !inToday).map(describe),
        'Carried into today': fresh.filter(({ inToday }) => inToday).map(describe),
        Stale: stale.map(describe),
      };
      printGroups(groups, aside.length, 'No earlier day has left a task open.');
    });
}
