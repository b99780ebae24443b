export const AGENT_NAMES = ['claude', 'codex', 'cursor', 'gemini'] as const;
export type AgentName = (typeof AGENT_NAMES)[number];

export const AGENT_TITLES: Record<AgentName, string> = {
  claude: 'Claude Code',
  codex: 'Codex',
  cursor: 'Cursor',
  gemini: 'Gemini CLI',
};

export interface SetupRequest {
  agent: AgentName;
  /** Takes the connection out again. */
  remove: boolean;
  /** Plans that Claude Code's plan mode submits open in the window. Left out, the earlier choice stays. */
  review?: boolean;
  /** Has Claude Code's plan mode keep its files in the folder. */
  keepsPlans?: boolean;
}

export interface SetupPreview {
  /** Changes when any of the files does. */
  version: string;
  /** Null for a file that is not there. None at all when the folder is as asked. */
  changes: { name: string; before: string | null; after: string | null }[];
  /** What is left for the user to do, or could not be set up. */
  notes: string[];
  /** What to tell the agent for a first plan. */
  prompt: string;
  /** Only for an agent with a plan mode. `wereKept`: its files were in the folder before this request. */
  planMode?: { isReviewed: boolean; wereKept: boolean };
}

export interface ConnectionProblem {
  agent: AgentName;
  /** The agent hears nothing. Otherwise the connection works, but is out of date. */
  isBroken: boolean;
  /** A clause, to follow a colon. */
  cause: string;
}

export interface SetupCalls {
  'setup.problems'(request: null): ConnectionProblem[];
  'setup.preview'(request: SetupRequest): SetupPreview;
  /** Refused unless the files are still as they were for the preview with this `version`. */
  'setup.apply'(request: SetupRequest & { version: string }): null;
}
