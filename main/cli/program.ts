import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { COMMAND_GROUPS } from './command-groups';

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

/** Only the command that runs is loaded. Help, and the hint for a mistyped command, need them all. */
function commandsNeededBy(first: string): string[] {
  if (first === '--version' || first === '-V') return [];
  return fileOf(first) in modules ? [first] : Object.values(COMMAND_GROUPS).flat();
}

/** `first` is the first argument. Without it, the program has every command. */
export async function createProgram(first = ''): Promise<Command> {
  const program = new Command('plandeck')
    .description(description)
    .usage('[folder or file] | --demo | <command>')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nExit codes: 0 fine; 1 findings, drift or a refused action; 2 could not run.');
  const loaded = await Promise.all(commandsNeededBy(first).map((name) => modules[fileOf(name)]!()));
  for (const command of loaded) command.register(program);
  for (const [title, names] of Object.entries(COMMAND_GROUPS))
    for (const command of program.commands)
      if (names.includes(command.name())) command.helpGroup(`${title}:`);
  return program;
}

export async function runProgram(given: string[]): Promise<void> {
  const args = meansOpen(given) ? ['open', ...given] : given;
  const program = await createProgram(args[0]);
  await program.parseAsync(args, { from: 'user' }).catch((error: unknown) => {
    if (!(error instanceof CommanderError)) throw error;
    // Commander has printed its own message.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  });
}
