import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { PlandeckError } from '../../../shared/errors';

interface Options {
  folder: string;
  write?: boolean;
  allowOutside?: boolean;
  staged?: boolean;
}

const CLASSES = 'vocabulary, markers or routes (default: all)';
const commands = () => import('../../contract/commands');

export function register(program: Command): void {
  const contract = program
    .command('contract')
    .description("keep an agent's instructions in step with the folder's plandeck.json");
  const subcommand = (name: string, description: string): Command =>
    contract.command(name).description(description).option('--folder <folder>', 'the plan folder', '.');

  subcommand('init', 'write plandeck.json, with AGENTS.md and an existing CLAUDE.md as its targets').action(
    async ({ folder }: Options) => {
      await (await commands()).init(resolve(folder));
    },
  );

  subcommand('add', 'make another instruction or skill file a target')
    .argument('<file>')
    .argument('[classes...]', CLASSES)
    .action(async (file: string, names: string[], { folder }: Options) => {
      const { addTargets, classesNamed } = await commands();
      await addTargets(resolve(folder), [file], classesNamed(names));
    });

  subcommand('sync', "show how the targets' managed blocks would change")
    .argument('[classes...]', CLASSES)
    .option('--write', 'make the changes')
    .option('--allow-outside', 'write targets outside the folder too')
    .action(async (names: string[], options: Options) => {
      const { sync, classesNamed } = await commands();
      if (!(await sync(resolve(options.folder), classesNamed(names), options))) process.exitCode = 1;
    });

  subcommand('check', 'print OK or DRIFT for each change class')
    .argument('[classes...]', CLASSES)
    .option('--staged', 'check the files as they are staged in git')
    .action(async (given: string[], options: Options) => {
      const { check, classesNamed } = await commands();
      // lint-staged appends the paths of the staged files.
      const names = given.filter((name) => !(/[./\\]/.test(name) && existsSync(name)));
      if (!(await check(resolve(options.folder), classesNamed(names), options))) process.exitCode = 1;
    });

  subcommand('guide', "print the instructions for an agent, with the folder's own words").action(
    async ({ folder }: Options) => {
      const { loadContract } = await import('../../contract/load');
      const { agentGuide } = await import('../../contract/registry');
      const { contract, newPlans, problem } = await loadContract(folder);
      if (problem) throw new PlandeckError('failed', problem);
      process.stdout.write(agentGuide({ ...contract, newPlans }));
    },
  );

  contract
    .command('schema')
    .description('print the JSON Schema of plandeck.json')
    .action(async () => {
      const { contractJsonSchema } = await import('../../contract/json-schema');
      console.log(JSON.stringify(contractJsonSchema(), null, 2));
    });
}
