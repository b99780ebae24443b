import type { Command } from 'commander';
import type { LintFlags } from '../../lint/command';

export function register(program: Command): void {
  program
    .command('lint')
    .description("check a document's shape, with markdownlint and Plandeck's own rules")
    .argument('[globs...]', 'as for markdownlint-cli2: # or ! leaves files out, and - is the standard input')
    .option('--fix', "mend what can be mended without changing a draft's body or what the plan means")
    .option('--format', 'read the standard input, and print it mended')
    .option('--config <file>', 'a markdownlint or markdownlint-cli2 configuration')
    .option('--configPointer <pointer>', 'a JSON Pointer to the configuration inside that file')
    .option('--no-globs', 'ignore the "globs" of the configuration')
    .action(async (globs: string[], flags: LintFlags) => {
      const { lintCommand } = await import('../../lint/command');
      process.exitCode = await lintCommand(globs, flags);
    });
}
