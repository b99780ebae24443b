import { existsSync, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PlandeckError } from '../../../shared/errors';
import { shellWord } from '../../../shared/shell-words';
import { withSlashes } from '../../disk/paths';

/** An entry of `mcpServers`. */
export interface McpServer {
  command: string;
  args: string[];
  env: Record<string, string>;
}

/** How an agent starts Plandeck for one folder. */
export interface Launch {
  mcp: McpServer;
  /** A shell command. */
  hook: string;
}

/** The script in a connected folder through which its agents start Plandeck. */
export const LAUNCHER = '.plandeck/run.cjs';

/** Every bundle lies beside this one. */
export const OWN_CLI = fileURLToPath(new URL(/* @vite-ignore */ './cli.js', import.meta.url));
const isWindows = process.platform === 'win32';

function onPath(name: string): string | undefined {
  // npm puts a node_modules/.bin on the path only while it runs a script.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((each) => isAbsolute(each) && !each.includes('node_modules'));
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** The installed app holds no command line that Node could run, so it looks for one that npm installed. */
function findCli(): string | undefined {
  if (!/\.asar[\\/]/.test(OWN_CLI)) return OWN_CLI;
  const command = onPath(isWindows ? 'node_modules/plandeck/dist/main/cli.js' : 'plandeck');
  return command && realpathSync(command);
}

/**
 * In full, since an agent that was started from the Dock has another PATH, and by the name on the path, which outlasts
 * an upgrade. PowerShell would take a quoted path for a string.
 */
function findNode(): string {
  if (isWindows) return 'node';
  return onPath('node') ?? (process.versions.electron ? 'node' : process.execPath);
}

/** The one form that cmd, PowerShell and Git Bash all read alike. */
function windowsWord(text: string): string {
  if (!/["$`%]/.test(text)) return /^[\w-]+$/.test(text) ? text : `"${withSlashes(text)}"`;
  throw new PlandeckError(
    'failed',
    `A hook cannot name ${text}, since a shell would read its $, % or quote.`,
  );
}

/** Null when there is no command line to start. */
export function launchFor(root: string, home: string): Launch | null {
  const [node, cli] = [findNode(), findCli()];
  if (!cli) return null;
  const words = [node, cli, 'hook', '--folder', root, '--data', home];
  return {
    // A client passes on almost none of its environment, and the journal is in the data folder.
    mcp: { command: node, args: [cli, 'mcp', root], env: { PLANDECK_HOME: home } },
    // Not even a Plandeck that has been uninstalled may fail the agent.
    hook: isWindows ? words.map(windowsWord).join(' ') : `${words.map(shellWord).join(' ')} || true`,
  };
}
