import type { Command } from 'commander';
import { runHook } from '../../agent/hooks/run';
import { dataHome } from '../../disk/home';

export function register(program: Command): void {
  program
    .command('hook')
    .description("answer an agent's hook event on stdin; `plandeck setup` has the agent run this")
    .option('--folder <folder>', 'the plan folder', '.')
    .option('--data <folder>', "Plandeck's data folder (default: the usual one)")
    // A hook that a later version set up must not block the agent.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(({ folder, data }: { folder: string; data?: string }) => runHook(folder, data ?? dataHome()));
}
