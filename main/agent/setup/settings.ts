import { isDeepStrictEqual } from 'node:util';
import type { JSONPath } from 'jsonc-parser';
import { parse, stringify } from 'smol-toml';
import { messageOf } from '../../../shared/errors';
import { isRecord, JsonText } from './json-text';
import { isOurHook, type Launch, type McpServer } from './launch';

/** What one of an agent's files holds with Plandeck connected, or with a null `launch`, without it. */
export type Setting = (text: string | null, launch: Launch | null) => string | null;

const HOOK_TIMEOUT_SECONDS = 10;

/** A file that holds no more than its `skeleton` goes. */
function inJson(skeleton: object, change: (json: JsonText, launch: Launch | null) => void): Setting {
  return (text, launch) => {
    const json = new JsonText(text?.trim() ? text : `${JSON.stringify(skeleton, null, 2)}\n`);
    const before = json.text;
    change(json, launch);
    if (json.text === before) return text;
    return json.holdsOnly(skeleton) ? null : json.text;
  };
}

/** What the user added to an entry of ours, such as a timeout or another variable, stays. */
function merged(existing: unknown, ours: McpServer): object {
  const theirs = isRecord(existing) ? existing : {};
  return { ...theirs, ...ours, env: { ...(isRecord(theirs.env) && theirs.env), ...ours.env } };
}

export const mcpInJson: Setting = inJson({}, (json, launch) => {
  const path = ['mcpServers', 'plandeck'];
  if (launch) json.set(path, { type: 'stdio', ...merged(json.get(path), launch.mcp) });
  else json.remove(path);
});

const commandOf = (hook: unknown): unknown => isRecord(hook) && hook.command;

/** Hooks by event, with the tools that each is for. `grouped` ones stand in a list under their matcher. */
export function hooksInJson(events: Record<string, string | null>, layout: 'grouped' | 'flat'): Setting {
  function find(json: JsonText, event: string): JSONPath | undefined {
    const within = (path: JSONPath): JSONPath[] => json.list(path).map((_, index) => [...path, index]);
    const entries = within(['hooks', event]);
    const hooks = layout === 'flat' ? entries : entries.flatMap((group) => within([...group, 'hooks']));
    return hooks.find((path) => isOurHook(commandOf(json.get(path))));
  }

  function add(json: JsonText, event: string, command: string): void {
    const hook = { command, timeout: HOOK_TIMEOUT_SECONDS };
    const entry = layout === 'flat' ? hook : { hooks: [{ type: 'command', ...hook }] };
    const matcher = events[event];
    json.set(['hooks', event, json.list(['hooks', event]).length], { ...(matcher && { matcher }), ...entry });
  }

  function remove(json: JsonText, path: JSONPath): void {
    const isWholeGroup = layout === 'grouped' && json.list(path.slice(0, -1)).length === 1;
    json.remove(isWholeGroup ? path.slice(0, -2) : path);
  }

  return inJson(layout === 'flat' ? { version: 1 } : {}, (json, launch) => {
    if (launch && layout === 'flat') json.set(['version'], json.get(['version']) ?? 1);
    for (const event of Object.keys(events)) {
      const path = find(json, event);
      if (launch && path) json.set([...path, 'command'], launch.hook);
      else if (launch) add(json, event, launch.hook);
      else if (path) remove(json, path);
    }
  });
}

function readToml(text: string): { ours: unknown; rest: object } {
  try {
    const { mcp_servers: servers, ...rest } = structuredClone(parse(text));
    const { plandeck: ours, ...others } = isRecord(servers) ? servers : {};
    return { ours, rest: { ...rest, others } };
  } catch (cause) {
    throw new Error(`it is not valid TOML (${messageOf(cause).split('\n', 1)[0]})`, { cause });
  }
}

/** Our tables, each with the blank line before it. A comment at the end belongs to what follows. */
const OUR_TABLES = /(^\r?\n)?^\[mcp_servers\.plandeck[\].].*\n?((\s*(#.*\s*)*)^[ \t]*[^[#\s].*\n?)*/gm;

export const mcpInToml: Setting = (text, launch) => {
  const before = readToml(text ?? '');
  const wanted = launch ? merged(before.ours, launch.mcp) : undefined;
  if (isDeepStrictEqual(before.ours, wanted)) return text;
  const kept = (text ?? '').replaceAll('\r\n', '\n').replace(OUR_TABLES, '');
  const tables = wanted ? `${stringify({ mcp_servers: { plandeck: wanted } }).trim()}\n` : '';
  const after = kept && tables ? `${kept.replace(/\n?$/, '\n')}\n${tables}` : kept + tables;
  // TOML has other ways to write a table, and a string may look like one.
  if (!holds(after, { ours: wanted, rest: before.rest })) {
    throw new Error('its mcp_servers are written in a form that must be edited by hand');
  }
  if (after.trim() === '') return null;
  return text?.includes('\r\n') ? after.replaceAll('\n', '\r\n') : after;
};

function holds(text: string, expected: ReturnType<typeof readToml>): boolean {
  try {
    return isDeepStrictEqual(readToml(text), expected);
  } catch {
    return false;
  }
}
