import type { AgentName } from '../../../shared/api/setup';

/** The points in an agent's work at which a hook runs. */
export type Moment = 'start' | 'prompt' | 'before-tool' | 'tool' | 'stop' | 'permission' | 'idle' | 'end';

/** The tool with which Claude Code's plan mode submits a plan. */
export const SUBMITS_PLAN = 'ExitPlanMode';

export interface ToolCall {
  name?: string;
  file?: string;
  /** A shell command or a patch. */
  command?: string;
  /** Where the command ran, if not in the conversation's own folder. */
  directory?: string;
  /** What an edit put into its file. */
  added?: string;
  /** The input and the result as they came. */
  input: Record<string, unknown>;
  result?: unknown;
}

/** What a hook is asked, whichever agent asks. */
export interface HookEvent {
  moment: Moment;
  /** Set when the event's name shows which agent sent it. */
  agent: AgentName | null;
  conversation: string;
  /** Null for the main agent. */
  subagent: string | null;
  cwd: string;
  tool: ToolCall;
  /** A hook has already kept the agent from stopping in this turn. */
  wasKeptGoing: boolean;
  /** The reply that puts `text` before this agent's model. */
  reply(text: string): object;
}

export interface HookContext extends HookEvent {
  /** Real paths. */
  root: string;
  home: string;
}

type Reply = (text: string, event: string) => object;

/** Codex and Gemini CLI have taken over this shape from Claude Code. */
const asContext: Reply = (additionalContext, hookEventName) => ({
  hookSpecificOutput: { hookEventName, additionalContext },
});
const asCursorContext: Reply = (text) => ({ additional_context: text });

/** By `hook_event_name`, and not by an argument, since Cursor also runs the hooks that it finds for Claude Code. */
const EVENTS = new Map<unknown, { moment: Moment; agent?: AgentName; reply?: Reply }>(
  Object.entries({
    SessionStart: { moment: 'start', reply: asContext },
    UserPromptSubmit: { moment: 'prompt', reply: asContext },
    PostToolUse: { moment: 'tool', reply: asContext },
    PostToolUseFailure: { moment: 'tool', reply: asContext },
    Stop: { moment: 'stop', reply: (reason: string) => ({ decision: 'block', reason }) },
    StopFailure: { moment: 'idle' },
    Interrupt: { moment: 'idle' },
    PermissionRequest: { moment: 'permission' },
    'Notification permission_prompt': { moment: 'permission' },
    'Notification idle_prompt': { moment: 'idle' },
    SessionEnd: { moment: 'end' },

    BeforeAgent: { moment: 'prompt', agent: 'gemini', reply: asContext },
    BeforeTool: { moment: 'before-tool', agent: 'gemini' },
    AfterTool: { moment: 'tool', agent: 'gemini', reply: asContext },
    AfterAgent: {
      moment: 'stop',
      agent: 'gemini',
      reply: (reason: string) => ({ decision: 'deny', reason }),
    },
    'Notification ToolPermission': { moment: 'permission', agent: 'gemini' },

    sessionStart: { moment: 'start', agent: 'cursor', reply: asCursorContext },
    beforeSubmitPrompt: {
      moment: 'prompt',
      agent: 'cursor',
      reply: (text: string) => ({ continue: true, additional_context: text }),
    },
    postToolUse: { moment: 'tool', agent: 'cursor', reply: asCursorContext },
    stop: { moment: 'stop', agent: 'cursor', reply: (text: string) => ({ followup_message: text }) },
    // A turn that the user broke off must stay stopped.
    'stop aborted': { moment: 'idle', agent: 'cursor' },
    'stop error': { moment: 'idle', agent: 'cursor' },
    sessionEnd: { moment: 'end', agent: 'cursor' },
  } as const),
);

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

function toolCallOf(name: unknown, given: unknown, result: unknown): ToolCall {
  const input = Object(given) as Record<string, unknown>;
  const edits = (Array.isArray(input.edits) ? input.edits : [input]) as { new_string?: unknown }[];
  const added = edits.map((edit) => edit?.new_string).filter((text) => typeof text === 'string');
  return {
    name: firstText(name),
    file: firstText(input.file_path, input.path),
    command: firstText(input.command),
    directory: firstText(input.workdir, input.dir_path, input.working_directory),
    added: added.length > 0 ? added.join('\n') : undefined,
    input,
    result,
  };
}

/** Null for an event that is not ours. Throws for what is not JSON. */
export function parseEvent(json: string): HookEvent | null {
  // PowerShell puts a BOM first, which `trim` takes for white space.
  const input = JSON.parse(json.trim());
  const name = input.hook_event_name;
  const known = EVENTS.get(`${name} ${input.notification_type ?? input.status}`) ?? EVENTS.get(name);
  if (!known) return null;
  return {
    moment: known.moment,
    agent: known.agent ?? null,
    conversation: firstText(input.conversation_id, input.session_id) ?? '',
    subagent: firstText(input.agent_id) ?? null,
    cwd: firstText(input.cwd, input.workspace_roots?.[0]) ?? process.cwd(),
    tool: toolCallOf(input.tool_name, input.tool_input, input.tool_response ?? input.tool_output),
    wasKeptGoing: input.stop_hook_active === true || input.loop_count > 0,
    reply: (text) => known.reply?.(text, name) ?? {},
  };
}
