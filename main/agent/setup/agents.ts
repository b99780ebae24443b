import type { AgentName } from '../../../shared/api/setup';
import { hooksInJson, mcpInJson, mcpInToml, type Setting } from './settings';

export interface Agent {
  /** The instruction files that it reads, of which the first that exists is used, else the last. */
  instructions: string[];
  /** By their paths in the folder. */
  settings: Record<string, Setting>;
  /** What the agent itself will ask of the user. */
  nextStep: string;
}

export const AGENTS: Record<AgentName, Agent> = {
  claude: {
    instructions: ['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.md'],
    settings: {
      '.mcp.json': mcpInJson,
      '.claude/settings.json': hooksInJson(
        { UserPromptSubmit: null, PostToolUse: 'Write|Edit|MultiEdit|Bash' },
        'grouped',
      ),
    },
    nextStep: 'Start Claude Code in this folder, and allow the plandeck server when it asks.',
  },
  codex: {
    instructions: ['AGENTS.override.md', 'AGENTS.md'],
    settings: {
      '.codex/config.toml': mcpInToml,
      '.codex/hooks.json': hooksInJson(
        { UserPromptSubmit: null, PostToolUse: 'apply_patch|Bash' },
        'grouped',
      ),
    },
    nextStep: 'Start Codex in this folder, trust the folder, and trust the two hooks under /hooks.',
  },
  cursor: {
    instructions: ['AGENTS.md'],
    settings: {
      '.cursor/mcp.json': mcpInJson,
      '.cursor/hooks.json': hooksInJson(
        { sessionStart: null, beforeSubmitPrompt: null, postToolUse: 'Write|Shell' },
        'flat',
      ),
    },
    nextStep: 'Open this folder in Cursor, trust it, and turn the plandeck server on in its MCP settings.',
  },
};
