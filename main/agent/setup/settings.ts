import { isDeepStrictEqual } from 'node:util';
import type { NewText } from './edits';
import { isRecord, JsonText } from './json-text';
import { LAUNCHERS, type Starter } from './launcher-names';
import { withServer } from './toml-text';

/** All that an agent's shared settings may depend on. None of it is a path of this computer. */
export interface Connection {
  /** The folder's path in its git repository, with a slash at its end. Empty at the top, and outside git. */
  prefix: string;
  /** The starters that work on this computer, best first. */
  starters: Starter[];
}

/** What one of an agent's files holds with Plandeck connected, or with a null `connection`, without it. */
export type Setting = (text: string | null, connection: Connection | null) => NewText;

/** A setting in a JSON file. The file is deleted if nothing but its `skeleton` is left. */
export function inJson(
  skeleton: object,
  change: (json: JsonText, connection: Connection | null) => void,
): Setting {
  return (text, connection) => {
    const json = new JsonText(text?.trim() ? text : `${JSON.stringify(skeleton, null, 2)}\n`);
    const before = json.text;
    change(json, connection);
    if (json.text === before) return text;
    return json.holdsOnly(skeleton) ? { bare: json.text.replace(/^\{\s+\}/, '{}') } : json.text;
  };
}

const SERVERS: Record<Starter, (launcher: string) => { command: string; args: string[] }> = {
  node: (launcher) => ({ command: 'node', args: [launcher, 'mcp'] }),
  sh: (launcher) => ({ command: '/bin/sh', args: [launcher, 'mcp'] }),
  cmd: (launcher) => ({ command: 'cmd', args: ['/c', launcher.replaceAll('/', '\\'), 'mcp'] }),
};

/**
 * Our MCP server entry. It keeps what the user added, such as a timeout, and drops an earlier release's data
 * folder.
 */
function serverEntry(existing: unknown, { starters }: Connection, folder = ''): Record<string, unknown> {
  const { env, ...theirs } = isRecord(existing) ? existing : {};
  const variables = Object.entries(isRecord(env) ? env : {}).filter(([name]) => name !== 'PLANDECK_HOME');
  const working = starters.map((starter) => SERVERS[starter](folder + LAUNCHERS[starter]));
  const ours =
    working.find((each) => isDeepStrictEqual(each, { command: theirs.command, args: theirs.args })) ??
    working[0];
  return { ...theirs, ...ours, ...(variables.length > 0 && { env: Object.fromEntries(variables) }) };
}

/** `folder` is for an agent that does not start its servers in the folder. */
export function mcpInJson(folder?: string): Setting {
  const path = ['mcpServers', 'plandeck'];
  return inJson({}, (json, connection) => {
    if (connection) json.set(path, { type: 'stdio', ...serverEntry(json.get(path), connection, folder) });
    else json.remove(path);
  });
}

export const mcpInToml: Setting = (text, connection) => {
  const after = withServer(text ?? '', (existing) =>
    connection ? serverEntry(existing, connection) : undefined,
  );
  if (after === (text ?? '')) return text;
  return after.trim() === '' ? { bare: '' } : after;
};
