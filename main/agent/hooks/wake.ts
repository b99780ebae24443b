import { setTimeout as sleep } from 'node:timers/promises';
import type { JournalEntry } from '../../journal/types';
import { lifeOf } from '../../presence/agent-process';
import {
  changeConversation,
  isAbout,
  readConversation,
  type Conversation,
  type ConversationKey,
} from '../../presence/conversations';
import { actionsToTell, isUnheard, recallHeard } from './unheard';

const POLL_MS = 500;
/** How long to wait for the hook that runs beside this one to record the stop. */
const STOP_RECORDED_MS = 10_000;
/** The agent is woken only after this delay, since a mistaken click is usually undone within it. */
const SETTLED_MS = 1_000;

/**
 * The wake-up message holds no news. Claude Code runs its prompt hook as it wakes, and that tells the answer,
 * which is therefore not lost if waking fails.
 */
export const WAKE_UP =
  'The user has replied in Plandeck to a question that you asked. Their reply follows, and stands in the plan as well. Go on from there.';

async function hasReply(key: ConversationKey, { asked }: Conversation): Promise<boolean> {
  const heard = recallHeard(key);
  const isReply = (entry: JournalEntry): boolean =>
    ['decide', 'note'].includes(entry.intent.type) &&
    isUnheard(entry, heard) &&
    Date.now() - entry.recorded >= SETTLED_MS &&
    asked.some((question) => isAbout(question, entry));
  return (await actionsToTell(key, heard.before, 'quick', isReply)).length > 0;
}

async function stopOf(key: ConversationKey): Promise<Conversation | null> {
  for (let waited = 0; waited < STOP_RECORDED_MS; waited += POLL_MS / 5) {
    const conversation = readConversation(key);
    if (conversation.state === 'stopped') return conversation;
    await sleep(POLL_MS / 5);
  }
  return null;
}

/** Waits for as long as the conversation stays stopped on its questions. True when the user has replied to one. */
export async function waitToWake(key: ConversationKey): Promise<boolean> {
  const stop = await stopOf(key);
  if (!stop || stop.asked.length === 0) return false;
  const isStillStopped = ({ state, stops }: Conversation): boolean =>
    state === 'stopped' && stops === stop.stops;
  while (isStillStopped(readConversation(key)) && lifeOf(stop.process) !== 'dead') {
    // Of two hooks that wait on one stop, only the one that changes the state wakes the agent.
    if (await hasReply(key, stop))
      return changeConversation(key, (now) =>
        isStillStopped(now) ? { state: 'working', at: Date.now() } : null,
      );
    await sleep(POLL_MS);
  }
  return false;
}
