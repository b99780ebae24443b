import type { Command } from 'commander';

/** Only for the help: ../index.ts runs a hook before any command is loaded. */
export function register(program: Command): void {
  program
    .command('hook')
    .description("answer an agent's hook event on stdin; `plandeck setup` has the agent run this")
    .option('--folder <folder>', 'the plan folder', '.')
    .option('--data <folder>', "Plandeck's data folder (default: the usual one)");
}
