import { resolve } from 'node:path';
import type { Command } from 'commander';
import { GROUPS, type InboxRow, type Row } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import { messageOf, PlandeckError } from '../../../shared/errors';
import { isSameFolder, listedFolders } from '../../app/folder-list';
import { nameOfFolder, withDistinctNames } from '../../app/folder-names';
import { readSettings } from '../../app/preferences';
import { readOpenItems } from '../../archive/open';
import { dataHome } from '../../disk/home';
import { inboxOfFolders } from '../../open-items/many-folders';
import { printable } from '../items/printable';
import { parseDay, printGroups, type RowOptions } from '../row-lists';

const TITLES: Record<InboxRow['group'], string> = {
  blocked: 'An agent is waiting',
  today: 'Today',
  earlier: 'From earlier days',
  upcoming: 'Upcoming',
  stale: 'Stale',
};

interface Read {
  folders: { root: string; rows: Row[] }[];
  problems: { folder: string; problem: string }[];
}

async function readEach(roots: string[], today: string): Promise<Read> {
  const read: Read = { folders: [], problems: [] };
  for (const root of roots) {
    if (read.folders.some((folder) => isSameFolder(folder.root, root))) continue;
    try {
      const model = await readOpenItems(root, { today });
      read.folders.push({ root: model.folder, rows: model.rows(today) });
    } catch (error) {
      read.problems.push({ folder: root, problem: messageOf(error) });
    }
  }
  return read;
}

function printRows(rows: InboxRow[], { folders, problems }: Read, home: string): void {
  const named = withDistinctNames(folders.map(({ root }) => ({ root, name: nameOfFolder(root, home) })));
  const prefixes = new Map(named.map(({ root, name }) => [root, named.length > 1 ? `${name}/` : '']));
  const describe = ({ folder, type, id, text, path, line }: InboxRow): string =>
    `  ${type.padEnd(8)}  ${id}  ${printable(`${text} (${prefixes.get(folder)}${path}:${line})`)}`;
  const groups = GROUPS.map((group) => [
    TITLES[group],
    rows.filter((row) => row.group === group).map(describe),
  ]);
  const where = problems.length > 0 ? ' in the folders that could be read' : '';
  printGroups(Object.fromEntries(groups), 0, `Nothing needs you${where}.`);
}

const fieldsOf = ({ folder, path, type, id, text, line, group, copies }: InboxRow): object => ({
  ...{ folder, path, type, id, text, line, group, copies },
});

export function register(program: Command): void {
  program
    .command('inbox')
    .description('list all that is open, in every followed folder')
    .argument('[folders...]', 'folders of plans (default: those that `plandeck folders` lists)')
    .option('--today <day>', 'count from this day, as YYYY-MM-DD', parseDay)
    .option('--json', 'print the rows as JSON')
    .action(async (given: string[], { today = localDay(), json }: RowOptions) => {
      const home = dataHome();
      const roots =
        given.length > 0 ? given.map((each) => resolve(each)) : listedFolders(readSettings(home), home);
      if (roots.length === 0 && !json)
        throw new PlandeckError(
          'failed',
          'No folder is followed. Name one, or run `plandeck folders add FOLDER`.',
        );
      const read = await readEach(roots, today);
      const { folders, problems } = read;
      for (const { problem } of problems) console.error(`plandeck: ${printable(problem)}`);
      // A followed folder that is away, as on a drive that is unplugged, is no failure while others can be read.
      if (problems.length > 0 && (given.length > 0 || folders.length === 0)) process.exitCode = 2;
      if (problems.length > 0 && folders.length === 0) return;

      const rows = inboxOfFolders(
        folders.map((folder) => folder.rows),
        today,
        home,
      );
      if (!json) return printRows(rows, read, home);
      console.log(
        JSON.stringify({ today, rows: rows.map(fieldsOf), ...(problems.length > 0 && { problems }) }),
      );
    });
}
