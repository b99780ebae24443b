import { relative } from 'node:path';
import { withSlashes } from '../../disk/paths';
import type { JournalEntry } from '../../journal/types';
import { readConversation, type ConversationKey } from '../../presence/conversations';
import { DAY_MS, newsIn, type PlanNews } from '../news';
import { Memory } from './memory';

/** Which of the user's actions one conversation has been told. */
export interface Heard {
  /** All that was recorded before this time has been told. */
  before: number;
  /** The ids of the later actions that have been told too. */
  ids: string[];
}

const WEEK_MS = 7 * DAY_MS;

export function heardMemory(key: ConversationKey): Memory<Heard> {
  return new Memory<Heard>('heard', key, ({ before, ids }) => Number.isFinite(before) && Array.isArray(ids));
}

/**
 * What a conversation has been told. A new one gets the last day's actions, and any from the last week that
 * no other conversation heard.
 */
export function recallHeard(key: ConversationKey): Heard {
  const memory = heardMemory(key);
  const now = Date.now();
  return (
    memory.recall() ?? {
      before: Math.max(now - WEEK_MS, Math.min(now - DAY_MS, memory.lastKept() ?? 0)),
      ids: [],
    }
  );
}

export function isUnheard({ id, recorded }: JournalEntry, { before, ids }: Heard): boolean {
  return recorded >= before && !ids.includes(id);
}

/**
 * The user's actions since a time. Finding the journal of a linked or moved plan needs a folder listing,
 * which is too slow after each tool call. So a `quick` look tries only this conversation's own plans.
 */
export function actionsToTell(
  key: ConversationKey,
  time: number,
  look: 'quick' | 'full',
  isWanted: (entry: JournalEntry) => boolean = () => true,
): Promise<PlanNews[]> {
  async function ownPlans(): Promise<string[]> {
    const { wrote, asked } = readConversation(key);
    const files = new Set([...Object.keys(wrote), ...asked.map(({ file }) => file)]);
    return [...files].map((file) => withSlashes(relative(key.root, file)));
  }
  const isRecent = (entry: JournalEntry): boolean => entry.recorded >= time && isWanted(entry);
  return newsIn(key.root, key.home, time, isRecent, look === 'quick' ? ownPlans : undefined);
}
