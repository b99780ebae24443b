import type { ReviewNote, ReviewVerdict } from '../../../shared/api/review';
import { digest } from '../../disk/digest';
import { lifeOf } from '../../presence/agent-process';
import { changeConversation, readConversation } from '../../presence/conversations';
import { submitForReview } from '../../review/submit';
import { LENGTHS, quote, QUOTED_DATA } from '../quoting';
import type { HookContext } from './events';
import { Memory } from './memory';

interface Reviewed {
  /** The version that the user last sent back. */
  sentBack: string | null;
  /** An approval can carry no message, so its notes wait for the next hook. */
  untold: ReviewNote[];
}

const POLL_MS = 300;
const NOTHING: Reviewed = { sentBack: null, untold: [] };

const memoryOf = (context: HookContext): Memory<Reviewed> =>
  new Memory<Reviewed>('review', context, ({ untold }) => Array.isArray(untold));

/** A note is the user's whole message, and stands in no file, so it is never cut short. */
function tellNotes(opening: string, notes: ReviewNote[]): string {
  const lines = notes.map(({ passage, text }) => {
    const place = passage === null ? 'the plan as a whole' : `the passage ${quote(passage, LENGTHS.name)}`;
    return `- On ${place}: ${quote(text, text.length)}`;
  });
  return lines.length > 0 ? [opening, QUOTED_DATA, ...lines].join('\n') : opening;
}

function decisionOf({ isApproved, notes }: ReviewVerdict, input: object): object {
  // Claude Code drops the approval of a plan unless its input is handed back.
  if (isApproved) return { behavior: 'allow', updatedInput: input };
  const request =
    notes.length > 0
      ? 'Revise it by their notes, and submit it again.'
      : 'They left no note, so ask what to change.';
  const opening = `The user reviewed the plan in Plandeck, and requests changes before the work starts. ${request}`;
  return { behavior: 'deny', message: tellNotes(opening, notes) };
}

/**
 * Aborts when the user answers in Claude Code's own prompt, which it shows meanwhile without stopping this
 * hook.
 */
function untilAnsweredThere(context: HookContext): { signal: AbortSignal; stop(): void } {
  const asked = readConversation(context);
  const answered = new AbortController();
  const timer = setInterval(() => {
    const { permission, process } = readConversation(context);
    if (permission?.since !== asked.permission?.since || lifeOf(process) === 'dead') answered.abort();
  }, POLL_MS);
  return { signal: answered.signal, stop: () => clearInterval(timer) };
}

/** Holds a submitted plan until the user has reviewed it. Null leaves it to the agent's own prompt. */
export async function reviewPlan(context: HookContext): Promise<object | null> {
  const { home, root, conversation, tool } = context;
  const { plan: text } = tool.input;
  if (typeof text !== 'string' || text.trim() === '') return null;
  const memory = memoryOf(context);
  const previous = memory.recall()?.sentBack ?? null;
  const { signal, stop } = untilAnsweredThere(context);
  const submission = { version: 1, conversation: digest(conversation), root, text, previous } as const;
  const verdict = await submitForReview(home, submission, signal).finally(stop);
  if (!verdict) return null;
  await memory.keep(
    verdict.isApproved ? { sentBack: null, untold: verdict.notes } : { sentBack: text, untold: [] },
  );
  await changeConversation(context, () => ({ permission: null, at: Date.now() }));
  return {
    hookSpecificOutput: { hookEventName: 'PermissionRequest', decision: decisionOf(verdict, tool.input) },
  };
}

/** Returns the notes that came with a plan's approval, whether in Plandeck or at the agent's own prompt. */
export async function afterApproval(context: HookContext): Promise<string | null> {
  const memory = memoryOf(context);
  const reviewed = memory.recall();
  if (!reviewed) return null;
  await memory.keep(NOTHING);
  const opening = 'The user approved the plan in Plandeck, with these notes.';
  return reviewed.untold.length > 0 ? tellNotes(opening, reviewed.untold) : null;
}
