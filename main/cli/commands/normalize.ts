import { InvalidArgumentError, Option, type Command } from 'commander';
import { PlandeckError } from '../../../shared/errors';
import { readOptionsFor } from '../../lint/file-options';
import { normalize } from '../../lint/normalize';
import { readStandardInput, readText } from '../../lint/plan-files';
import { ParsedText } from '../../lint/parsed-text';

function parseLevel(value: string): number {
  if (!/^[1-5]$/.test(value)) throw new InvalidArgumentError('Give a heading level from 1 to 5.');
  return Number(value);
}

export function register(program: Command): void {
  program
    .command('normalize')
    .description('print a text with headings fit for a file of its own, or for a place in another document')
    .argument('<file>', 'or - for the standard input')
    .addOption(new Option('--standalone', 'with one title, and no skipped level').conflicts('under'))
    .option('--under <level>', 'to stand beneath a heading of this level', parseLevel)
    .action(async (file: string, { standalone, under }: { standalone?: boolean; under?: number }) => {
      if (!standalone && !under) throw new PlandeckError('invalid', 'Give --standalone or --under LEVEL.');
      const reading =
        file === '-'
          ? new ParsedText(await readStandardInput())
          : new ParsedText(await readText(file), readOptionsFor(file));
      const { text, notices } = normalize(reading, under ?? null);
      for (const notice of notices) console.error(`plandeck: ${file}: ${notice}`);
      process.stdout.write(text);
    });
}
