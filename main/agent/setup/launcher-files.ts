import { EOL } from 'node:os';
import type { Edits } from './edits';
import type { Install } from './install';
import forNode from './launcher.cjs?raw';
import forCmd from './launcher.cmd?raw';
import forSh from './launcher.sh?raw';
import { LAUNCHERS, LOCAL_IGNORE, LOCAL_NODE, LOCAL_SETTINGS, type Starter } from './launcher-names';

/** What the launcher reads: where this computer keeps Plandeck, and this user's own choices. */
export interface LocalSettings extends Partial<Install> {
  /** Plans that plan mode submits are opened in the window for review. */
  review?: boolean;
}

const LOCAL_VERSION = 1;
const IGNORED = 'local*\n';
const SCRIPTS: Record<Starter, string> = { node: forNode, sh: forSh, cmd: forCmd.replace(/\r?\n/g, '\r\n') };

export const LAUNCHER_FILES = [...Object.values(LAUNCHERS), LOCAL_IGNORE, LOCAL_NODE, LOCAL_SETTINGS];

/**
 * Compares launchers by the format number on their first line, since a team's formatter may have changed the
 * text.
 */
export function isCurrentLauncher(text: string | null): boolean {
  const formatOf = (script: string): number => Number(/launcher, format (\d+)/.exec(script)?.[1] ?? 0);
  return formatOf(text ?? '') >= formatOf(forNode);
}

/** Null for a file that is missing or damaged, which setup writes afresh. Throws for a newer one. */
export function parseLocalSettings(text: string | null): LocalSettings | null {
  let json: LocalSettings & { version?: number };
  try {
    json = Object(JSON.parse(text ?? '')) as typeof json;
  } catch {
    return null;
  }
  if ((json.version ?? 0) > LOCAL_VERSION) throw new Error('it is from a newer version of Plandeck');
  return json;
}

/** With `review` left out, the user's earlier choice stays. */
export async function addLauncher(
  edits: Edits,
  install: Install,
  used: Starter[],
  review?: boolean,
): Promise<void> {
  for (const starter of new Set<Starter>(['node', ...used]))
    await edits.change(LAUNCHERS[starter], (text) => (isCurrentLauncher(text) ? text : SCRIPTS[starter]));
  if (used.some((starter) => starter !== 'node'))
    await edits.change(LOCAL_NODE, () => `${install.node}${EOL}`);
  await edits.change(LOCAL_IGNORE, (text) =>
    text?.includes(IGNORED.trim()) ? text : (text?.replace(/\n?$/, '\n') ?? '') + IGNORED,
  );
  await edits.change(LOCAL_SETTINGS, (text) => {
    const isReviewed = review ?? parseLocalSettings(text)?.review === true;
    return `${JSON.stringify({ version: LOCAL_VERSION, ...install, review: isReviewed }, null, 2)}\n`;
  });
}

export async function removeLauncher(edits: Edits): Promise<void> {
  for (const name of LAUNCHER_FILES) await edits.change(name, () => null);
}
