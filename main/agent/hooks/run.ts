import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { AGENT_NAMES } from '../../../shared/api/setup';
import { messageOf } from '../../../shared/errors';
import { rootForAgent } from './checkout';
import { parseEvent, SUBMITS_PLAN, type HookContext } from './events';
import { respond } from './respond';

interface HookOptions {
  folder: string;
  home: string;
  /** The agent whose settings hold this hook. */
  agent: unknown;
  /** The hook runs in the background after a stop, and wakes the agent by exiting with 2. */
  wakes: boolean;
  /** A plan that the agent submits is held for the user's review. */
  reviews: boolean;
}

/** The hook exits after this long, in case its input never ends or the disk hangs. */
const DEADLINE_MS = 8000;

async function readContext({ folder, home, agent }: HookOptions): Promise<HookContext | null> {
  let json = '';
  await once(
    process.stdin.setEncoding('utf8').on('data', (chunk: string) => (json += chunk)),
    'end',
  );
  const event = parseEvent(json);
  if (!event) return null;
  const root = rootForAgent(realpathSync.native(folder), event.cwd);
  return { ...event, agent: event.agent ?? AGENT_NAMES.find((name) => name === agent) ?? null, root, home };
}

async function wake(context: HookContext): Promise<void> {
  // Cursor runs Claude Code's hooks too, but in the foreground.
  if (context.moment !== 'stop' || context.subagent || context.agent === 'cursor') return;
  // `claude -p` has no one to wake, and would wait half a minute for this hook before it leaves.
  if (process.env.CLAUDE_CODE_ENTRYPOINT === 'sdk-cli') return;
  const { waitToWake, WAKE_UP } = await import('./wake');
  if (!(await waitToWake(context))) return;
  console.error(WAKE_UP);
  process.exitCode = 2;
}

/** Answers the event on stdin. It never throws: an exit code of 2 would block the user's prompt. */
export async function runHook(options: HookOptions): Promise<void> {
  const deadline = setTimeout(() => process.exit(0), DEADLINE_MS).unref();
  try {
    const context = await readContext(options);
    if (!context) return;
    if (options.wakes) {
      clearTimeout(deadline);
      return await wake(context);
    }
    const text = await respond(context);
    let reply = text ? context.reply(text) : null;
    // No other permission is ever answered.
    if (options.reviews && context.moment === 'permission' && context.tool.name === SUBMITS_PLAN) {
      clearTimeout(deadline);
      reply = await (await import('./plan-review')).reviewPlan(context);
    }
    // Exit at once, since unfinished work such as a slow handover would keep the agent waiting.
    if (!reply) process.exit(0);
    process.stdout.write(`${JSON.stringify(reply)}\n`, () => process.exit(0));
  } catch (error) {
    // With exit code 0, this reaches only the agent's debug log.
    console.error(`plandeck hook: ${messageOf(error)}`);
  }
}
