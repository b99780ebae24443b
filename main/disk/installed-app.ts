import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The programs that an installer put on this computer. */
export interface InstalledApp {
  /** The Node that came with the app. The app's own binary never runs as Node, which protects the Slack token. */
  node: string;
  /** The command line's script, for that Node. */
  cli: string;
  /** The binary that opens the window. */
  desktop: string;
}

/** The window runs from `resources/app.asar`, and the command line from `resources/cli`. Null in an install by npm. */
export function installedApp(): InstalledApp | null {
  const folder = resolve(fileURLToPath(import.meta.url), '../../../../cli');
  const programs = join(folder, 'programs.json');
  if (!existsSync(programs)) return null;
  const { node, cli, desktop } = JSON.parse(readFileSync(programs, 'utf8')) as InstalledApp;
  return { node: resolve(folder, node), cli: resolve(folder, cli), desktop: resolve(folder, desktop) };
}
