import type { Command } from 'commander';
import type { CarriedTask } from '../../../shared/api/archive';
import { triage } from '../../../shared/archive/triage';
import { localDay } from '../../../shared/days';
import { plural } from '../../../shared/plural';
import { readArchive } from '../../archive/open';
import { rolloverOf } from '../../archive/rollover';
import { printable } from '../items/printable';
import { printGroups, type TriageOptions, withTriageOptions } from '../triage';

const describe = ({ age, text, path, line }: CarriedTask): string =>
  `${plural(age, 'day').padStart(10)}  ${printable(`${text} (${path}:${line})`)}`;

export function register(program: Command): void {
  withTriageOptions(program.command('rollover'))
    .description('list the tasks that earlier days left open, the recent and often repeated first')
    .action(async (folder: string, { today = localDay(), all, json }: TriageOptions) => {
      const { archive, setAside } = await readArchive(folder, all);
      const { fresh, stale, aside } = triage(rolloverOf(archive.plans(), today, setAside), setAside, today);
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
