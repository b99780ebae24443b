import type { AgentName } from '../../../shared/api/setup';
import { hooksInJson } from './hook-entries';
import { mcpInJson, mcpInToml, type Setting } from './settings';

export interface Agent {
  /** The instruction files that it reads, of which the first that exists is used, else the last. */
  instructions: string[];
  /** Each with its file's path in the folder. */
  settings: [string, Setting][];
  /** What the user must still do in the agent itself. */
  nextStep: string;
}

const EVERY_TOOL = '.*';
/** Timeouts, in seconds. Agents allow little time as they leave, and a weekend may pass before an answer. */
const [BRIEF, LEAVING, DAYS] = [10, 3, 4 * 24 * 60 * 60];

/** For an agent that runs its hooks in the folder itself. */
const inOwnFolder = (launcher: string): { posix: string; anywhere: string } => ({
  posix: launcher,
  anywhere: launcher,
});

const claudeHooks = hooksInJson({
  agent: 'claude',
  layout: 'grouped',
  // Claude Code runs hooks in whatever directory its last `cd` led to.
  pathTo: (launcher) => ({
    posix: `"\${CLAUDE_PROJECT_DIR:-.}/${launcher}"`,
    anywhere: `"\${CLAUDE_PROJECT_DIR}/${launcher}"`,
  }),
  entries: [
    { event: 'SessionStart', timeout: BRIEF },
    { event: 'UserPromptSubmit', timeout: BRIEF },
    { event: 'PostToolUse', matcher: EVERY_TOOL, timeout: BRIEF },
    { event: 'PostToolUseFailure', matcher: EVERY_TOOL, timeout: BRIEF },
    { event: 'Stop', timeout: BRIEF },
    { event: 'Stop', timeout: DAYS, wakes: true },
    // This hook returns at once, unless it holds a plan for review.
    { event: 'PermissionRequest', matcher: EVERY_TOOL, timeout: DAYS },
    { event: 'Notification', matcher: 'idle_prompt', timeout: BRIEF },
    { event: 'SessionEnd', timeout: LEAVING },
  ],
});

const codexHooks = hooksInJson({
  agent: 'codex',
  layout: 'grouped',
  // This agent can start anywhere in the repository, and has no variable for the top folder.
  pathTo: (launcher, { prefix }) => ({
    posix: `"./$(git rev-parse --show-cdup 2>/dev/null)${prefix.replace(/["$`\\]/g, '\\$&')}${launcher}"`,
    anywhere: launcher,
  }),
  entries: [
    { event: 'SessionStart', timeout: BRIEF },
    { event: 'UserPromptSubmit', timeout: BRIEF },
    { event: 'PostToolUse', matcher: EVERY_TOOL, timeout: BRIEF },
    { event: 'Stop', timeout: BRIEF },
    { event: 'PermissionRequest', matcher: EVERY_TOOL, timeout: BRIEF },
    { event: 'Interrupt', timeout: LEAVING },
    { event: 'SessionEnd', timeout: LEAVING },
  ],
});

const cursorHooks = hooksInJson({
  agent: 'cursor',
  layout: 'flat',
  pathTo: inOwnFolder,
  entries: [
    { event: 'sessionStart', timeout: BRIEF },
    { event: 'beforeSubmitPrompt', timeout: BRIEF },
    { event: 'postToolUse', matcher: EVERY_TOOL, timeout: BRIEF },
    { event: 'stop', timeout: BRIEF },
    { event: 'sessionEnd', timeout: LEAVING },
  ],
});

const geminiHooks = hooksInJson({
  agent: 'gemini',
  layout: 'grouped',
  pathTo: inOwnFolder,
  entries: [
    { event: 'SessionStart' },
    { event: 'BeforeAgent' },
    { event: 'BeforeTool', matcher: 'invoke_agent' },
    { event: 'AfterTool', matcher: EVERY_TOOL },
    { event: 'AfterAgent' },
    { event: 'Notification' },
    { event: 'SessionEnd' },
    // Gemini CLI counts in milliseconds.
  ].map((entry) => ({ ...entry, timeout: BRIEF * 1000 })),
});

export const AGENTS: Record<AgentName, Agent> = {
  claude: {
    instructions: ['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.md'],
    settings: [
      ['.mcp.json', mcpInJson()],
      ['.claude/settings.json', claudeHooks],
    ],
    nextStep: 'Start Claude Code in this folder, and allow the plandeck server when it asks.',
  },
  codex: {
    instructions: ['AGENTS.override.md', 'AGENTS.md'],
    settings: [
      ['.codex/config.toml', mcpInToml],
      ['.codex/hooks.json', codexHooks],
    ],
    nextStep: 'Start Codex in this folder, trust the folder, and trust its hooks under /hooks.',
  },
  cursor: {
    instructions: ['AGENTS.md'],
    settings: [
      ['.cursor/mcp.json', mcpInJson('${workspaceFolder}/')],
      ['.cursor/hooks.json', cursorHooks],
    ],
    nextStep: 'Open this folder in Cursor, trust it, and turn the plandeck server on in its MCP settings.',
  },
  gemini: {
    instructions: ['GEMINI.md'],
    settings: [
      ['.gemini/settings.json', mcpInJson()],
      ['.gemini/settings.json', geminiHooks],
    ],
    nextStep: 'Start Gemini CLI in this folder, and trust the folder when it asks.',
  },
};
