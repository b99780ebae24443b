import { existsSync, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedApp } from '../../disk/installed-app';
import type { Starter } from './launcher-names';

/** Where this computer keeps Plandeck. No file that a team shares may hold any of it. */
export interface Install {
  cli: string;
  /** The path of Node, for when none is on the PATH or the project's own is too old. */
  node: string;
  /** The data folder, which an agent's environment does not pass on. */
  data: string;
}

/** Every bundle lies beside this one. */
export const OWN_CLI = fileURLToPath(new URL(/* @vite-ignore */ './cli.js', import.meta.url));
export const isWindows = process.platform === 'win32';

function onPath(name: string): string | undefined {
  // npm puts a node_modules/.bin on the path only while it runs a script.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((each) => isAbsolute(each) && !each.includes('node_modules'));
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

export const nodeOnPath = (): string | undefined => onPath(isWindows ? 'node.exe' : 'node');

export function findCliOnPath(): string | undefined {
  const command = onPath(isWindows ? 'node_modules/plandeck/dist/main/cli.js' : 'plandeck');
  return command && realpathSync(command);
}

/**
 * Finds this install. After an npm install, Node is named by its PATH entry, which survives a Node upgrade.
 */
export function findInstall(home: string): Install {
  const ownNode = process.versions.electron ? 'node' : process.execPath;
  const { node = nodeOnPath() ?? ownNode, cli = OWN_CLI } = installedApp() ?? {};
  return { cli, node, data: home };
}

/** The starters that work on this computer. Setup writes the first, and leaves any that a teammate wrote. */
export function findStarters(): Starter[] {
  const shell = isWindows ? 'cmd' : 'sh';
  if (!nodeOnPath()) return [shell];
  // The installed app must go on working when the user's own Node has gone.
  return installedApp() && !isWindows ? [shell, 'node'] : ['node', shell];
}
