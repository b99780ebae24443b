import { realpath } from 'node:fs/promises';
import type { Command } from 'commander';
import { DAY_MS, newsIn } from '../../agent/news';
import { reportOn, tellNews, type Told } from '../../agent/report';
import { fault } from '../../disk/faults';
import { dataHome } from '../../disk/home';
import { timeOf } from '../../journal/time';
import type { JournalEntry } from '../../journal/types';
import { parseTime } from '../items/item-command';

function describe({ path, entry, sentence }: Told): object {
  return { at: timeOf(entry), path, itemId: entry.target.id, type: entry.intent.type, sentence };
}

export function register(program: Command): void {
  program
    .command('since')
    .description('print what the user did, in words that an agent can act on')
    .argument('<folder>')
    .argument('[time]', 'an ISO time (default: 24 hours ago)', parseTime)
    .option('--json', 'print every action, however many there are')
    .action(async (folder: string, time: string | undefined, { json }: { json?: boolean }) => {
      const root = await realpath(folder).catch((error: unknown) => {
        throw fault(`Cannot open the folder ${folder}`, error);
      });
      const now = new Date();
      const start = time === undefined ? now.getTime() - DAY_MS : Date.parse(time);
      // A given time is compared with that in the mark, which `--at` can set to any.
      const isNew = (entry: JournalEntry): boolean =>
        (time ? Date.parse(timeOf(entry)) : entry.recorded) >= start;
      const told = await tellNews(root, await newsIn(root, dataHome(), time ? 0 : start, isNew));
      if (json) console.log(JSON.stringify({ now, actions: told.map(describe) }));
      else if (told.length > 0) console.log(reportOn(root, told).text);
    });
}
