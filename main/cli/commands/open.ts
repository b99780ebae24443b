import type { Command } from 'commander';
import { runDesktop } from '../desktop-launcher';
import { serveUntilStopped } from '../serving';
import { targetFrom } from '../target';

export function register(program: Command): void {
  program
    .command('open')
    .description('open the cockpit; the word "open" may be left out')
    .argument('[path]', 'a folder of plans, or one plan (default: the last folder opened)')
    .option('--demo', 'open a writable copy of the demo plans')
    .action(async (path: string | undefined, options: { demo?: boolean }) => {
      const target = targetFrom(path, options.demo);
      const obstacle = await runDesktop(target);
      if (obstacle === null) return;
      console.error(
        `The desktop app cannot open: ${obstacle}.\nServing the same cockpit to a browser instead.`,
      );
      await serveUntilStopped(target, 0);
    });
}
