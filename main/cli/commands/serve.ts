import { InvalidArgumentError, type Command } from 'commander';
import { serveUntilStopped } from '../serving';
import { targetFrom } from '../target';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('A port is 0 to 65535.');
  return Number(text);
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve the cockpit to a browser on this machine, and print its URL')
    .argument('[folder]', 'a folder of plans, or one plan (default: the followed folders, else the demo)')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option('--demo', 'serve a writable copy of the demo plans')
    .action((folder: string | undefined, options: { port?: number; demo?: boolean }) =>
      serveUntilStopped(targetFrom(folder, options.demo), options.port ?? 0),
    );
}
