import { uptime } from 'node:os';
import type { AgentName } from '../../shared/api/setup';
import { digest } from '../disk/digest';
import type { JournalEntry } from '../journal/types';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Format, Store } from '../store/types';
import { lifeOf, type KnownProcess } from './agent-process';
import { readRecords, recordFile } from './records';

/** A decision that a conversation wrote into a plan. */
export interface Question {
  /** The plan's full path. */
  file: string;
  id: string;
  text: string;
  /** The conversation has heard an answer to it. */
  isAnswered?: boolean;
}

/** What the hooks have seen of one conversation in one folder. */
export interface Conversation {
  root: string;
  agent: AgentName | null;
  process: KnownProcess | null;
  state: 'working' | 'stopped' | 'ended';
  /** How many times it has stopped, which tells one stop from the next. */
  stops: number;
  /** When a hook last ran, to within a minute while it works. */
  at: number;
  /** The permission prompt that is open, and the subagent that it is for. */
  permission: { tool: string | null; subagent: string | null; since: number } | null;
  /** How many subagents it waits for, where their events do not say whose they are. */
  delegations: number;
  /** The plans that it wrote since it last stopped, by full path: the text that it added, or null for all of it. */
  wrote: Record<string, string | null>;
  asked: Question[];
}

export interface ConversationKey {
  home: string;
  root: string;
  conversation: string;
}

/** Where its process cannot be seen, an agent that is silent for this long is taken to have gone. */
const SILENCE_MS = { working: 30 * 60_000, stopped: 8 * 60 * 60_000 };

const FORMAT: Format<Conversation> = {
  holds: "Plandeck's notes of what this conversation is doing",
  version: 1,
  worth: 'cache',
  empty: {
    root: '',
    agent: null,
    process: null,
    state: 'ended',
    stops: 0,
    at: 0,
    permission: null,
    delegations: 0,
    wrote: {},
    asked: [],
  },
  parse(json) {
    const { root, at, wrote, asked } = json as Conversation;
    const isSound =
      typeof root === 'string' &&
      Number.isFinite(at) &&
      Object.keys(wrote) &&
      asked.every(({ file }) => typeof file === 'string');
    return isSound ? (json as Conversation) : null;
  },
};

function storeOf({ home, root, conversation }: ConversationKey): Store<Conversation> {
  return { file: recordFile(home, 'conversation', digest(`${root}\0${conversation}`)), format: FORMAT };
}

/** A conversation's record. One that no hook has seen reads as ended, at time 0. */
export const readConversation = (key: ConversationKey): Conversation => readStore(storeOf(key));

export const readConversations = (home: string): Conversation[] => readRecords(home, 'conversation', FORMAT);

/** `change` gives the fields to set, or null for none. Resolves to whether any were stored. */
export async function changeConversation(
  key: ConversationKey,
  change: (before: Conversation) => Partial<Conversation> | null,
): Promise<boolean> {
  let isChanged = false;
  try {
    await changeStore(key.home, storeOf(key), (before) => {
      const fields = change(before);
      isChanged = fields !== null;
      return fields ? { ...before, ...fields, root: key.root } : before;
    });
    return isChanged;
  } catch {
    // An agent's sandbox may forbid the write, which must not cost the agent its news.
    return false;
  }
}

/**
 * Whether a conversation's agent is still running. A killed agent runs no hook, so its process is checked,
 * unless the computer has restarted since.
 */
export function isLiving({ state, at, process }: Conversation, now = Date.now()): boolean {
  if (state === 'ended' || at < now - uptime() * 1000) return false;
  const life = lifeOf(process);
  return life === 'unknown' ? now - at < SILENCE_MS[state] : life === 'alive';
}

/** Whether a journal entry is about this question, in its own plan or in a later one that repeats it. */
export function isAbout({ id, text }: Question, { target, about }: JournalEntry): boolean {
  return target.id === id || (about?.type === 'decision' && about.text === text);
}
