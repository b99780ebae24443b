import type { JSONPath } from 'jsonc-parser';
import type { NewText } from './edits';
import { isRecord, JsonText } from './json-text';
import type { Launch, McpServer } from './launch';
import { ourPartOf } from './our-hook';
import { withServer } from './toml-text';

/** What one of an agent's files holds with Plandeck connected, or with a null `launch`, without it. */
export type Setting = (text: string | null, launch: Launch | null) => NewText;

const HOOK_TIMEOUT_SECONDS = 10;

/** A file that holds no more than its `skeleton` goes. */
function inJson(skeleton: object, change: (json: JsonText, launch: Launch | null) => void): Setting {
  return (text, launch) => {
    const json = new JsonText(text?.trim() ? text : `${JSON.stringify(skeleton, null, 2)}\n`);
    const before = json.text;
    change(json, launch);
    if (json.text === before) return text;
    return json.holdsOnly(skeleton) ? { bare: json.text.replace(/^\{\s+\}/, '{}') } : json.text;
  };
}

/** What the user added to an entry of ours, such as a timeout or another variable, stays. */
function merged(existing: unknown, ours: McpServer): Record<string, unknown> {
  const theirs = isRecord(existing) ? existing : {};
  return { ...theirs, ...ours, env: { ...(isRecord(theirs.env) && theirs.env), ...ours.env } };
}

export const mcpInJson: Setting = inJson({}, (json, launch) => {
  const path = ['mcpServers', 'plandeck'];
  if (launch) json.set(path, { type: 'stdio', ...merged(json.get(path), launch.mcp) });
  else json.remove(path);
});

/** Hooks by event, with the tools that each is for. `grouped` ones stand in a list under their matcher. */
export function hooksInJson(events: Record<string, string | null>, layout: 'grouped' | 'flat'): Setting {
  function find(json: JsonText, event: string): JSONPath | undefined {
    const within = (path: JSONPath): JSONPath[] => json.list(path).map((_, index) => [...path, index]);
    const entries = within(['hooks', event]);
    const hooks = layout === 'flat' ? entries : entries.flatMap((group) => within([...group, 'hooks']));
    return hooks.find((path) => ourPartOf(json.get([...path, 'command'])));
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
      if (!path) {
        if (launch) add(json, event, launch.hook);
        continue;
      }
      const command = String(json.get([...path, 'command']));
      const ours = ourPartOf(command) ?? command;
      if (launch)
        json.set(
          [...path, 'command'],
          command.replace(ours, () => launch.hook),
        );
      else if (ours === command.trim()) remove(json, path);
      else
        throw new Error(
          `its ${event} hook runs Plandeck in a command of yours, which must be edited by hand`,
        );
    }
  });
}

export const mcpInToml: Setting = (text, launch) => {
  const after = withServer(text ?? '', (existing) => (launch ? merged(existing, launch.mcp) : undefined));
  if (after === (text ?? '')) return text;
  return after.trim() === '' ? { bare: '' } : after;
};
