import type { Command } from 'commander';
import { plural } from '../../../shared/plural';
import { findFirstPlan } from '../../app/first-plan';
import { readArchive } from '../../archive/open';
import { printable } from '../items/printable';

export function register(program: Command): void {
  program
    .command('plans')
    .description("list a folder's plans, and say which opens first")
    .argument('<folder>', "a folder of plans, or an agent's workspace")
    .option('--all', 'list the notes too')
    .option('--json', 'print every file and its role as JSON')
    .action(async (given: string, { all, json }: { all?: boolean; json?: boolean }) => {
      const { archive, folder } = await readArchive(given);
      const firstPlan = await findFirstPlan(folder, null);
      const files = archive.summaries().map(({ path, role, date, title }) => ({ path, role, date, title }));
      if (json) return console.log(JSON.stringify({ today: firstPlan, files }));

      const plans = files.filter(({ role }) => role === 'plan');
      for (const { path, role, date, title } of all ? files : plans) {
        console.log(`${role}  ${(date ?? '').padEnd(10)}  ${printable(title ? `${path} (${title})` : path)}`);
      }
      const counts = `${plural(plans.length, 'plan')}, ${plural(files.length - plans.length, 'note')}.`;
      console.log(firstPlan ? `${counts} ${printable(firstPlan)} opens first.` : counts);
    });
}
