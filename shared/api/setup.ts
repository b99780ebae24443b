export const AGENT_NAMES = ['claude', 'codex', 'cursor'] as const;
export type AgentName = (typeof AGENT_NAMES)[number];

export const AGENT_TITLES: Record<AgentName, string> = {
  claude: 'Claude Code',
  codex: 'Codex',
  cursor: 'Cursor',
};

export const STARTER_PROMPT =
  "Write today's plan in this folder, in the form that your instructions give under daily plans. First ask me what is on my plate. Put what only I can settle under decisions, with options and your recommendation, and draft the messages that I need to send.";

export interface SetupRequest {
  agent: AgentName;
  /** Takes the connection out again. */
  remove: boolean;
}

export interface SetupPreview {
  /** Changes when any of the files does. */
  version: string;
  /** Null for a file that is not there. None at all when the folder is as asked. */
  changes: { name: string; before: string | null; after: string | null }[];
  /** What is left for the user to do, or could not be set up. */
  notes: string[];
}

export interface SetupCalls {
  'setup.preview'(request: SetupRequest): SetupPreview;
  /** Refused unless the files are still as they were for the preview with this `version`. */
  'setup.apply'(request: SetupRequest & { version: string }): null;
}
