import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The app's data folder: the same one for the window, the CLI and the MCP server. */
export function dataHome(): string {
  const { PLANDECK_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (PLANDECK_HOME) return resolve(PLANDECK_HOME);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Plandeck');
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Plandeck');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'plandeck');
}
