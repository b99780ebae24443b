import { realpath } from 'node:fs/promises';
import { Argument, type Command } from 'commander';
import { AGENT_NAMES, AGENT_TITLES, STARTER_PROMPT, type AgentName } from '../../../shared/api/setup';
import { fault } from '../../disk/faults';
import { dataHome } from '../../disk/home';

interface Options {
  folder: string;
  write?: boolean;
  remove?: boolean;
}

async function setUp(agent: AgentName, { folder, write, remove = false }: Options): Promise<void> {
  const [{ planSetup, applySetup }, { diffOf }] = await Promise.all([
    import('../../agent/setup'),
    import('../../contract/diff'),
  ]);
  const root = await realpath(folder).catch((error: unknown) => {
    throw fault(`Cannot open the folder ${folder}`, error);
  });
  const setup = await planSetup(root, dataHome(), { agent, remove });
  const state = (when: string): string => `${AGENT_TITLES[agent]} is ${when} connected to ${root}.`;
  if (setup.changes.length === 0) return console.log(state(remove ? 'not' : 'already'));

  for (const change of setup.changes) console.log(diffOf(change));
  if (!write) return console.log('Nothing was written. Add --write to make these changes.');
  await applySetup(root, setup);
  console.log([state(remove ? 'no longer' : 'now'), ...setup.notes].join('\n'));
  if (!remove) console.log(`\nFor a first plan, tell it:\n\n  ${STARTER_PROMPT}`);
}

export function register(program: Command): void {
  program
    .command('setup')
    .description('connect an agent to a folder: its instructions, the MCP server and the hooks')
    .addArgument(new Argument('<agent>').choices(AGENT_NAMES))
    .option('--folder <folder>', 'the folder that the agent works in', '.')
    .option('--write', 'make the changes, which are otherwise only shown')
    .option('--remove', 'take the connection out again')
    .action(setUp);
}
