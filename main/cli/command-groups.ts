/** The commands as `--help` and the docs list them, with the daily ones first. */
export const COMMAND_GROUPS: Record<string, string[]> = {
  'Every day': ['open', 'inbox', 'search', 'folders', 'setup', 'serve'],
  'Work on one plan': ['parse', 'decide', 'done', 'set', 'copy', 'sent', 'skip'],
  'Take a mark back': ['undecide', 'undone', 'unsent', 'unskip'],
  'Look across a folder': ['plans', 'outbox', 'rollover', 'audit'],
  'Fix a reading or a file': ['explain', 'correct', 'reread', 'lint', 'normalize'],
  'For agents': ['wait', 'since', 'contract', 'mcp', 'hook'],
};
