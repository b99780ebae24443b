import fs from 'node:fs';
import path from 'node:path';
import type { Move } from './stand-in';

/** A folder in which `npm install` has put the makers' packages. */
function installed(name: string) {
  const folder = process.env.PLANDECK_AGENTS;
  if (!folder)
    throw new Error('Set PLANDECK_AGENTS to the folder that holds the agents. See docs/agents.md.');
  return path.resolve(folder, 'node_modules', name);
}

function write(home: string, name: string, content: string | object) {
  fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
  fs.writeFileSync(path.join(home, name), typeof content === 'string' ? content : JSON.stringify(content));
}

interface RealAgent {
  /** Fills an empty home folder so that the agent trusts `root`, asks the model at `url`, and reports to no one. */
  prepare(home: string, root: string, url: string): Record<string, string>;
  /** One turn, with no terminal. */
  oneTurn(): string[];
  shell(command: string): Move;
}

export const claudeBinary = () =>
  installed(`@anthropic-ai/claude-code-${process.platform}-${process.arch}/claude`);

export const REAL_AGENTS: Record<string, RealAgent> = {
  claude: {
    prepare(home, root, url) {
      write(home, '.claude.json', {
        hasCompletedOnboarding: true,
        customApiKeyResponses: { approved: ['stand-in'], rejected: [] },
        projects: { [root]: { hasTrustDialogAccepted: true } },
      });
      write(home, '.claude/settings.json', { enableAllProjectMcpServers: true });
      return {
        ANTHROPIC_BASE_URL: url,
        ANTHROPIC_API_KEY: 'stand-in',
        DISABLE_AUTOUPDATER: '1',
        DISABLE_TELEMETRY: '1',
        CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
      };
    },
    oneTurn: () => [
      claudeBinary(),
      '-p',
      'Go',
      '--permission-mode',
      'default',
      '--allowedTools',
      'Bash',
      'Agent',
    ],
    shell: (command) => ({ tool: 'Bash', input: { command } }),
  },
  codex: {
    prepare(home, root, url) {
      const config = [
        'model = "stand-in"\nmodel_provider = "local"\ncheck_for_update_on_startup = false',
        '[analytics]\nenabled = false\n[feedback]\nenabled = false',
        `[model_providers.local]\nname = "local"\nbase_url = "${url}/v1"\nwire_api = "responses"`,
        `[projects.${JSON.stringify(root)}]\ntrust_level = "trusted"\n`,
      ];
      write(home, '.codex/config.toml', config.join('\n'));
      return {};
    },
    // The flag stands for the user's trust under /hooks. The only hooks here are those that setup has just written.
    oneTurn: () => [
      installed('.bin/codex'),
      'exec',
      '--dangerously-bypass-hook-trust',
      '-s',
      'workspace-write',
      'Go',
    ],
    shell: (cmd) => ({ tool: 'exec_command', input: { cmd } }),
  },
  gemini: {
    prepare(home, root, url) {
      write(home, '.gemini/settings.json', {
        general: { enableAutoUpdate: false, enableAutoUpdateNotification: false },
        privacy: { usageStatisticsEnabled: false },
        telemetry: { enabled: false },
        security: { auth: { selectedType: 'gemini-api-key' } },
      });
      write(home, '.gemini/trustedFolders.json', { [root]: 'TRUST_FOLDER' });
      return { GEMINI_API_KEY: 'stand-in', GOOGLE_GEMINI_BASE_URL: url };
    },
    oneTurn: () => [
      installed('.bin/gemini'),
      '-m',
      'gemini-2.5-flash',
      '--allowed-tools',
      'run_shell_command,mcp_plandeck_read_contract',
      '-p',
      'Go',
    ],
    shell: (command) => ({ tool: 'run_shell_command', input: { command } }),
  },
};
