import {
  AGENT_STATES,
  type AgentState,
  type AgentStatus,
  type AnswerReceipt,
  type BlockedDecision,
  type Presence,
} from '../../../shared/api/presence';
import { findItem } from '../../../shared/plan/items';
import type { PlanFolder } from '../../folder/types';
import type { JournalEntry } from '../../journal/types';
import { awaitedIn, conversationsAround, type AwaitedDecision } from '../../presence/blocked';
import { isAbout, isLiving, type Conversation } from '../../presence/conversations';
import { readReceipts } from '../../presence/receipts';
import { heardMemory } from '../hooks/unheard';

type Blocking = AwaitedDecision & { question: string };

/** An agent that was interrupted runs no hook to say so. One that is silent for this long is not working. */
const WORKING_SILENCE_MS = 30 * 60_000;

async function stillOpen(folder: PlanFolder, awaited: AwaitedDecision[]): Promise<Blocking[]> {
  const blocking: Blocking[] = [];
  for (const path of new Set(awaited.map((each) => each.path))) {
    const plan = await folder.read(path).then(
      (document) => document.plan,
      () => null,
    );
    for (const each of awaited.filter((other) => other.path === path)) {
      const item = plan && findItem(plan, each).item;
      if (item?.type === 'decision' && item.answer === null)
        blocking.push({ ...each, id: item.id, question: item.question });
    }
  }
  return blocking;
}

function stateOf(conversation: Conversation, blocking: Blocking[]): AgentState {
  if (conversation.permission) return 'permission';
  if (blocking.some((each) => each.conversation === conversation)) return 'waiting';
  const isWorking = conversation.state === 'working' && Date.now() - conversation.at < WORKING_SILENCE_MS;
  return isWorking ? 'working' : 'idle';
}

function agentsOf(around: Conversation[], blocking: Blocking[]): AgentStatus[] {
  const agents = around
    .filter((conversation) => isLiving(conversation))
    .map((each): AgentStatus => ({
      name: each.agent,
      state: stateOf(each, blocking),
      tool: each.permission?.tool ?? null,
    }));
  if (blocking.some(({ conversation }) => conversation === null))
    agents.push({ name: null, state: 'waiting', tool: null });
  const [last] = around.toSorted((a, b) => b.at - a.at);
  if (agents.length === 0 && last) return [{ name: last.agent, state: 'gone', tool: null }];
  return agents.sort((a, b) => AGENT_STATES.indexOf(a.state) - AGENT_STATES.indexOf(b.state));
}

function blockedOf(blocking: Blocking[]): BlockedDecision[] {
  const isFirst = (each: Blocking): boolean =>
    blocking.find(({ path, id }) => path === each.path && id === each.id) === each;
  return blocking
    .filter(isFirst)
    .map(({ path, id, question, agent, resumes }) => ({ path, id, question, agent, resumes }));
}

export interface PresenceSources {
  folder: PlanFolder;
  home: string;
  /** The user's current answers, by their plan's path. */
  answers: Map<string, JournalEntry[]>;
  /** An agent has been set up here, though it may not have run yet. */
  isConnected: boolean;
}

function receiptsOf(
  { folder, home, answers, isConnected }: PresenceSources,
  around: Conversation[],
): AnswerReceipt[] {
  const receipts = readReceipts(home);
  const lastTold = heardMemory({ home, root: folder.root, conversation: '' }).lastKept();
  const isListenedTo = isConnected || around.length > 0 || lastTold !== null;
  const asked = around.filter((each) => isLiving(each)).flatMap((each) => each.asked);
  // An earlier release kept no receipts, so an answer from its time is not reported as unheard.
  const isSurelyUnheard = (entry: JournalEntry): boolean =>
    isListenedTo && (entry.recorded > (lastTold ?? 0) || asked.some((question) => isAbout(question, entry)));
  return [...answers].flatMap(([path, entries]) =>
    entries
      .filter((entry) => entry.id in receipts || isSurelyUnheard(entry))
      .map(({ id, target }) => ({ path, id: target.id, heardAt: receipts[id] ?? null })),
  );
}

export async function describePresence(sources: PresenceSources): Promise<Presence> {
  const { folder, home } = sources;
  const around = conversationsAround(folder.root, home);
  const blocking = await stillOpen(folder, awaitedIn(folder.root, home, around));
  return {
    root: folder.root,
    agents: agentsOf(around, blocking),
    blocked: blockedOf(blocking),
    answers: receiptsOf(sources, around),
  };
}
