import { relative } from 'node:path';
import type { AgentName } from '../../shared/api/setup';
import { isInside, withSlashes } from '../disk/paths';
import { isLiving, readConversations, type Conversation } from './conversations';
import { readLivingWaits } from './waits';

/** A decision that an agent waits for. It may have been answered since, so the caller checks that it is open. */
export interface AwaitedDecision {
  path: string;
  id: string;
  agent: AgentName | null;
  resumes: boolean;
  /** Null for a wait that belongs to no known conversation. */
  conversation: Conversation | null;
}

/** The conversations of agents that work in `root`, above it or below it. */
export function conversationsAround(root: string, home: string): Conversation[] {
  return readConversations(home).filter((each) => isInside(each.root, root) || isInside(root, each.root));
}

/**
 * What living agents wait for in a folder: by `wait`, by `wait_for_answer`, or by having stopped after asking.
 * It reads no plan, so that any command can afford it.
 */
export function awaitedIn(
  root: string,
  home: string,
  around = conversationsAround(root, home),
): AwaitedDecision[] {
  const living = around.filter((conversation) => isLiving(conversation));
  const waits = readLivingWaits(home).map(({ file, id, agent }) => {
    const conversation = living.find(({ process }) => agent && process?.pid === agent.pid) ?? null;
    return { file, id, conversation, resumes: true };
  });
  const questions = living
    .filter(({ state }) => state === 'stopped')
    .flatMap((conversation) =>
      conversation.asked
        .filter(({ isAnswered }) => !isAnswered)
        .map(({ file, id }) => ({ file, id, conversation, resumes: conversation.agent === 'claude' })),
    );
  return [...waits, ...questions]
    .filter(({ file }) => isInside(root, file))
    .map(({ file, ...rest }) => ({
      ...rest,
      path: withSlashes(relative(root, file)),
      agent: rest.conversation?.agent ?? null,
    }));
}
