import { opendir } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { messageOf, PlandeckError } from '../../../shared/errors';
import { isSameFolder, listedFolders, withFolder, withoutFolder } from '../../app/folder-list';
import { changeSettings, readSettings } from '../../app/preferences';
import { fault } from '../../disk/faults';
import { dataHome } from '../../disk/home';
import { printable } from '../items/printable';

/** Throws when the folder cannot be read. */
const check = (root: string): Promise<void> =>
  opendir(root).then(
    (directory) => directory.close(),
    (error: unknown) => Promise.reject(fault(`Cannot open the folder ${root}`, error)),
  );

async function list(home: string, json: boolean | undefined): Promise<void> {
  const folders = await Promise.all(
    listedFolders(readSettings(home), home).map(async (path) => ({
      path,
      problem: await check(path).then(() => null, messageOf),
    })),
  );
  if (json) return console.log(JSON.stringify({ folders }));
  if (folders.length === 0)
    console.error('No folder is followed. Add one with `plandeck folders add FOLDER`.');
  for (const { path, problem } of folders) {
    console.log(printable(path));
    if (problem) console.error(`plandeck: ${printable(problem)}`);
  }
}

async function add(home: string, root: string): Promise<void> {
  await check(root);
  await changeSettings(home, (settings) => withFolder(settings, home, root));
}

async function remove(home: string, root: string): Promise<void> {
  await changeSettings(home, (settings) => {
    if (!listedFolders(settings, home).some((listed) => isSameFolder(listed, root)))
      throw new PlandeckError(
        'refused',
        `${root} is not followed. \`plandeck folders\` lists those that are.`,
      );
    return withoutFolder(settings, home, root);
  });
}

const CHANGES = [
  { name: 'add', does: 'follow a folder', change: add },
  { name: 'remove', does: 'stop following a folder; none of its files is touched', change: remove },
];

export function register(program: Command): void {
  const folders = program
    .command('folders')
    .description('list or change the folders that the window and inbox follow')
    .option('--json', 'print the list as JSON')
    .action(({ json }: { json?: boolean }) => list(dataHome(), json));
  for (const { name, does, change } of CHANGES) {
    folders
      .command(name)
      .description(does)
      .argument('<folder>', "a folder of plans, or an agent's workspace")
      .option('--json', 'print the list as JSON')
      .action(async (given: string, _options: unknown, command: Command) => {
        await change(dataHome(), resolve(given));
        await list(dataHome(), command.optsWithGlobals<{ json?: boolean }>().json);
      });
  }
}
