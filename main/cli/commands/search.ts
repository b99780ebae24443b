import { type Command, InvalidArgumentError } from 'commander';
import { plural } from '../../../shared/plural';
import { readArchive } from '../../archive/open';
import { printable } from '../items/printable';

function parseLimit(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(value);
}

export function register(program: Command): void {
  program
    .command('search')
    .description('find the plans and notes that hold every word, and their best lines')
    .argument('<folder>', 'a folder of plans')
    .argument('<words...>', 'whole words or their beginnings; case and accents do not matter')
    .option('--limit <plans>', 'show at most this many plans', parseLimit)
    .option('--json', 'print the results as JSON')
    .action(async (folder: string, words: string[], options: { limit?: number; json?: boolean }) => {
      const query = words.join(' ');
      const { archive } = await readArchive(folder);
      const results = await archive.search(query, { plans: options.limit ?? Infinity, lines: Infinity });
      if (options.json) return console.log(JSON.stringify(results));

      const { total, approximate, hits } = results;
      if (total === 0) return console.log(`No plan holds every word of "${query}".`);
      if (approximate) console.error('Nothing matches as typed. These have a similar spelling.');
      for (const { path, lines } of hits) {
        for (const { line, text } of lines) console.log(printable(`${path}:${line}: ${text}`));
      }
      if (hits.length < total) console.error(`Showing ${hits.length} of ${plural(total, 'plan')}.`);
    });
}
