import type { Command } from 'commander';

/** Only for the help: ../index.ts runs a hook before any command is loaded. */
export function register(program: Command): void {
  program
    .command('hook')
    .description("answer an agent's hook event on stdin; `plandeck setup` has the agent run this")
    .option('--folder <folder>', 'the plan folder', '.')
    .option('--data <folder>', "Plandeck's data folder (default: the usual one)")
    .option('--agent <name>', 'the agent that runs it, for the window to name')
    .option('--review', 'hold a plan that plan mode submits, until it is reviewed in the window')
    .option('--wake', 'after a stop, wait for an answer to what the agent asked, and then exit 2');
}
