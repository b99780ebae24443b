import { join } from 'node:path';
import { findAgentProcess, lifeOf } from '../../presence/agent-process';
import { changeConversation, readConversation, type Conversation } from '../../presence/conversations';
import type { HookContext } from './events';

/** While nothing else changes, a working agent's record is written no more often than this. */
const HEARTBEAT_MS = 60_000;
/** A conversation that added more than this to a plan counts as the author of all of it. */
const LONGEST_ADDED = 20_000;

/** Records what the main agent is doing. Whatever it does next, a permission prompt of its own is over. */
export async function trackState(context: HookContext, state: Conversation['state']): Promise<void> {
  const known = readConversation(context);
  const isRoutine = context.moment === 'tool' && known.state === state && known.permission === null;
  if (isRoutine && Date.now() - known.at < HEARTBEAT_MS) return;
  // A conversation can be resumed by a new process.
  const isSameProcess = context.moment !== 'start' && lifeOf(known.process) === 'alive';
  const process = isSameProcess ? known.process : await findAgentProcess();
  await changeConversation(context, (before) => ({
    agent: context.agent ?? before.agent,
    process,
    state,
    delegations: context.moment === 'tool' ? before.delegations : 0,
    stops: before.stops + Number(context.moment === 'stop'),
    at: Date.now(),
    permission: context.moment === 'tool' && before.permission?.subagent ? before.permission : null,
  }));
}

export async function trackPermission(context: HookContext): Promise<void> {
  const { tool, subagent } = context;
  if (readConversation(context).state === 'ended') await trackState(context, 'working');
  // The notification that follows a request does not name the tool.
  await changeConversation(context, ({ permission }) =>
    permission && !tool.name
      ? null
      : { permission: { tool: tool.name ?? null, subagent, since: Date.now() }, at: Date.now() },
  );
}

/** A subagent's tool call says nothing of the main agent. It only ends that subagent's permission prompt. */
export async function trackSubagent(context: HookContext): Promise<void> {
  const isDue = ({ state, permission, at }: Conversation): boolean =>
    permission
      ? permission.subagent === context.subagent || context.agent === 'gemini'
      : state === 'working' && Date.now() - at > HEARTBEAT_MS;
  if (!isDue(readConversation(context))) return;
  await changeConversation(context, (before) =>
    isDue(before) ? { permission: null, at: Date.now() } : null,
  );
}

/** Gemini CLI runs its subagents inside this tool, and their events look like those of the main agent. */
const DELEGATING_TOOL = 'invoke_agent';

/** The event as it is, or marked as a subagent's if the main agent is waiting for one. */
export async function withSubagent(context: HookContext): Promise<HookContext> {
  const { agent, moment, tool } = context;
  if (agent !== 'gemini' || !['before-tool', 'tool'].includes(moment)) return context;
  if (tool.name === DELEGATING_TOOL) {
    const step = moment === 'tool' ? -1 : 1;
    await changeConversation(context, ({ delegations }) => ({
      delegations: Math.max(0, delegations + step),
    }));
    return context;
  }
  return readConversation(context).delegations > 0 ? { ...context, subagent: DELEGATING_TOOL } : context;
}

/** Remembers what was written, so that the next stop can tell which questions this conversation asked. */
export async function trackWrite(context: HookContext, paths: string[], text: string | null): Promise<void> {
  function withText(before: string | null | undefined): string | null {
    const after = text === null || before === null ? null : `${before ?? ''}\n${text}`;
    return after !== null && after.length <= LONGEST_ADDED ? after : null;
  }
  const files = paths.map((path) => join(context.root, path));
  await changeConversation(context, ({ wrote }) =>
    files.every((file) => wrote[file] === null)
      ? null
      : { wrote: { ...wrote, ...Object.fromEntries(files.map((file) => [file, withText(wrote[file])])) } },
  );
}
