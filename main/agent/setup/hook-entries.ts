import type { JSONPath } from 'jsonc-parser';
import type { AgentName } from '../../../shared/api/setup';
import { isWindows } from './install';
import type { JsonText } from './json-text';
import { LAUNCHERS } from './launcher-names';
import { ourPartOf } from './our-hook';
import { inJson, type Connection, type Setting } from './settings';

interface HookEntry {
  event: string;
  /** The tools, or the kinds of notification, that it runs for. */
  matcher?: string;
  /** In the agent's own unit. */
  timeout: number;
  /** The hook waits in the background after a stop, and wakes the agent when an answer comes. */
  wakes?: true;
}

interface HooksFormat {
  agent: AgentName;
  /** In a `grouped` file, hooks stand in a list under their matcher. */
  layout: 'grouped' | 'flat';
  /**
   * How a hook's shell finds the launcher. The `anywhere` form also works in Windows' shells, but has no
   * fallback.
   */
  pathTo(launcher: string, connection: Connection): { posix: string; anywhere: string };
  entries: HookEntry[];
}

/** The commands that work on this computer. The first is the one to write. */
function commandsFor({ agent, pathTo }: HooksFormat, { wakes }: HookEntry, connection: Connection): string[] {
  const flags = `hook --agent ${agent}${wakes ? ' --wake' : ''}`;
  // `|| true` spares a teammate who has no Node. A hook that wakes does so by its exit code, which must get through.
  const forgiving = wakes ? flags : `${flags} || true`;
  return connection.starters.flatMap((starter) => {
    const { posix, anywhere } = pathTo(LAUNCHERS[starter], connection);
    if (starter === 'sh') return `/bin/sh ${posix} ${forgiving}`;
    if (starter === 'cmd') return `${anywhere.replace(/^(?=\.)/, './')} ${flags}`;
    return [...(isWindows ? [] : [`node ${posix} ${forgiving}`]), `node ${anywhere} ${flags}`];
  });
}

/** Our hooks in an agent's settings. Each is brought up to date where it stands, and the user's own stay. */
export function hooksInJson(format: HooksFormat): Setting {
  const isFlat = format.layout === 'flat';
  const groupOf = (path: JSONPath): JSONPath => (isFlat ? path : path.slice(0, -2));
  const isAlone = (json: JsonText, path: JSONPath): boolean =>
    isFlat || json.list(path.slice(0, -1)).length === 1;

  function find(json: JsonText, { event, wakes }: HookEntry): JSONPath | undefined {
    const within = (path: JSONPath): JSONPath[] => json.list(path).map((_, index) => [...path, index]);
    const groups = within(['hooks', event]);
    const hooks = isFlat ? groups : groups.flatMap((group) => within([...group, 'hooks']));
    return hooks.find((path) => ourPartOf(json.get([...path, 'command']))?.includes(' --wake') === !!wakes);
  }

  function add(json: JsonText, { event, matcher }: HookEntry, hook: object): void {
    const group = { ...(matcher && { matcher }), ...(isFlat ? hook : { hooks: [hook] }) };
    json.set(['hooks', event, json.list(['hooks', event]).length], group);
  }

  function renew(json: JsonText, entry: HookEntry, connection: Connection): void {
    const commands = commandsFor(format, entry, connection);
    const path = find(json, entry);
    const old = ((path && json.get(path)) ?? {}) as { command?: string; timeout?: number };
    const ours = ourPartOf(old.command) ?? '';
    const hook = {
      ...(!isFlat && { type: 'command' }),
      ...old,
      command: commands.includes(ours)
        ? old.command
        : (old.command ?? '').replace(ours, () => commands[0] ?? ''),
      timeout: Math.max(Number(old.timeout) || 0, entry.timeout),
      // A version that knows no `asyncRewake` must not wait for this hook either.
      ...(entry.wakes && { async: true, asyncRewake: true }),
    };
    if (!path) return add(json, entry, hook);
    json.set(path, hook);
    const matcherPath = [...groupOf(path), 'matcher'];
    if (!entry.matcher || json.get(matcherPath) === entry.matcher) return;
    if (isAlone(json, path)) return json.set(matcherPath, entry.matcher);
    // The user's own hooks share this group's matcher, so ours moves to a group of its own.
    json.remove(path);
    add(json, entry, hook);
  }

  function remove(json: JsonText, entry: HookEntry): void {
    const path = find(json, entry);
    if (!path) return;
    const command = String(json.get([...path, 'command']));
    if (ourPartOf(command) !== command.trim())
      throw new Error(
        `its ${entry.event} hook runs Plandeck in a command of yours, which must be edited by hand`,
      );
    json.remove(isAlone(json, path) ? groupOf(path) : path);
  }

  return inJson(isFlat ? { version: 1 } : {}, (json, connection) => {
    if (connection && isFlat) json.set(['version'], json.get(['version']) ?? 1);
    for (const entry of format.entries) {
      if (connection) renew(json, entry, connection);
      else remove(json, entry);
    }
  });
}
