/** What a hook is asked, whichever agent asks. */
export interface HookEvent {
  moment: 'prompt' | 'tool';
  conversation: string;
  cwd: string;
  /** The tool's input: a file's path, a patch, or a shell command. */
  tool: { file?: string; command?: string };
  /** The reply that puts `text` before this agent's model. */
  reply(text: string): object;
}

export interface HookContext extends HookEvent {
  /** Real paths. */
  root: string;
  home: string;
}

type Reply = (text: string, event: string) => object;

/** Codex has taken over the names and the shapes of Claude Code. */
const toClaude: Reply = (additionalContext, hookEventName) => ({
  hookSpecificOutput: { hookEventName, additionalContext },
});
const toCursor: Reply = (text) => ({ additional_context: text });

/** By `hook_event_name`, and not by an argument, since Cursor also runs the hooks that it finds for Claude Code. */
const EVENTS = new Map<unknown, [HookEvent['moment'], Reply]>([
  ['UserPromptSubmit', ['prompt', toClaude]],
  ['PostToolUse', ['tool', toClaude]],
  ['sessionStart', ['prompt', toCursor]],
  ['beforeSubmitPrompt', ['prompt', (text, event) => ({ continue: true, ...toCursor(text, event) })]],
  ['postToolUse', ['tool', toCursor]],
]);

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

/** Null for an event that is not ours. Throws for what is not JSON. */
export function parseEvent(json: string): HookEvent | null {
  // PowerShell puts a BOM first, which `trim` takes for white space.
  const input = JSON.parse(json.trim());
  const [moment, reply] = EVENTS.get(input.hook_event_name) ?? [];
  if (!moment || !reply) return null;
  const { file_path, path, command } = input.tool_input ?? {};
  return {
    moment,
    conversation: firstText(input.conversation_id, input.session_id) ?? '',
    cwd: firstText(input.cwd, input.workspace_roots?.[0]) ?? process.cwd(),
    tool: { file: firstText(file_path, path), command: firstText(command) },
    reply: (text) => reply(text, input.hook_event_name),
  };
}
