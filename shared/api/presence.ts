import type { Handover } from './items';
import { AGENT_TITLES, type AgentName } from './setup';

/**
 * An agent's states, most urgent first. `permission`: it is at a prompt of its own. `waiting`: it needs an
 * answer to a decision. `idle`: it has finished its turn, with no open question.
 */
export const AGENT_STATES = ['permission', 'waiting', 'working', 'idle', 'gone'] as const;
export type AgentState = (typeof AGENT_STATES)[number];

export interface AgentStatus {
  /** Null when its hooks do not say which agent it is. */
  name: AgentName | null;
  state: AgentState;
  /** The tool that it asks permission for. */
  tool: string | null;
}

/** An open decision that an agent cannot go on without. */
export interface BlockedDecision {
  path: string;
  id: string;
  question: string;
  agent: AgentName | null;
  /**
   * Whether an answer alone makes the agent continue. Otherwise it has stopped, and hears with the next
   * prompt.
   */
  resumes: boolean;
}

export interface AnswerReceipt {
  path: string;
  id: string;
  /** In milliseconds. Null while no agent has heard it. */
  heardAt: number | null;
}

/** Where the agents of one folder stand. */
export interface Presence {
  root: string;
  /** One for each conversation, most urgent first. If all have ended, only the last one. */
  agents: AgentStatus[];
  blocked: BlockedDecision[];
  /** The last week's answers. None in a folder that no agent is connected to. */
  answers: AnswerReceipt[];
}

export const titleOfAgent = (name: AgentName | null): string => (name ? AGENT_TITLES[name] : 'The agent');

export interface PresenceCalls {
  'presence.read'(request: null): Presence;
}

export interface HandoverCalls {
  /** What was settled counts from the day of the last plan before today's. */
  'handover.read'(request: { today: string }): Handover;
}

export interface PresenceEvents {
  'presence.changed': Presence;
}
