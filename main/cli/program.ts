import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';

interface CommandModule {
  register(program: Command): void;
}

const modules = import.meta.glob<CommandModule>(['./commands/*.ts', '!**/*.test.ts']);
const fileOf = (name: string): string => `./commands/${name}.ts`;

/** These commands came after 0.1.0, where `plandeck plans` opened a folder of that name. Alone, it still does. */
const ALSO_FOLDERS = ['plans', 'setup', 'since', 'set', 'explain', 'correct', 'reread', 'folders', 'inbox'];

/** `plandeck`, `plandeck --demo` and `plandeck FOLDER` are short for `plandeck open ...`. A mistyped command is not. */
function meansOpen([first, ...rest]: string[]): boolean {
  if (first === undefined || first === '--demo' || first === '--') return true;
  if (rest.length === 0 && ALSO_FOLDERS.includes(first) && existsSync(first)) return true;
  if (first === 'help' || first.startsWith('-') || fileOf(first) in modules) return false;
  return /[./\\]/.test(first) || existsSync(first);
}

/** Loads only the command that runs. Help, and the hint for a mistyped command, need them all. */
function loadCommands(first = ''): Promise<CommandModule[]> {
  if (first === '--version' || first === '-V') return Promise.resolve([]);
  const named = modules[fileOf(first)];
  return Promise.all((named ? [named] : Object.values(modules)).map((load) => load()));
}

export async function runProgram(given: string[]): Promise<void> {
  const args = meansOpen(given) ? ['open', ...given] : given;
  const program = new Command('plandeck')
    .description(description)
    .usage('[folder or file] | --demo | <command>')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nExit codes: 0 fine; 1 findings, drift or a refused action; 2 could not run.');
  for (const command of await loadCommands(args[0])) command.register(program);
  await program.parseAsync(args, { from: 'user' }).catch((error: unknown) => {
    if (!(error instanceof CommanderError)) throw error;
    // Commander has printed its own message.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  });
}
