import { realpath } from 'node:fs/promises';
import { Argument, type Command } from 'commander';
import { AGENT_NAMES, AGENT_TITLES, type AgentName, type SetupPreview } from '../../../shared/api/setup';
import { PlandeckError } from '../../../shared/errors';
import { fault } from '../../disk/faults';
import { dataHome } from '../../disk/home';

interface Options {
  folder: string;
  write?: boolean;
  remove?: boolean;
  review?: boolean;
  keepPlans?: boolean;
}

const PLAN_MODE_OFFERS = {
  follow:
    'Plan mode keeps its files in ~/.claude/plans. Follow them with `plandeck folders add ~/.claude/plans`, or add --keep-plans to have them kept in this folder.',
  review: 'Add --review to approve its plans in Plandeck, before the work starts.',
};

function offersOf({ planMode }: SetupPreview, { keepPlans }: Options): string[] {
  if (!planMode) return [];
  return [
    ...(planMode.wereKept || keepPlans ? [] : [PLAN_MODE_OFFERS.follow]),
    ...(planMode.isReviewed ? [] : [PLAN_MODE_OFFERS.review]),
  ];
}

async function setUp(agent: AgentName, options: Options): Promise<void> {
  const { folder, write, remove = false, review, keepPlans } = options;
  if (agent !== 'claude' && (review !== undefined || keepPlans))
    throw new PlandeckError(
      'invalid',
      '--review and --keep-plans are for the plan mode of Claude Code alone.',
    );
  const [{ planSetup, applySetup }, { diffOf }] = await Promise.all([
    import('../../agent/setup'),
    import('../../contract/diff'),
  ]);
  const root = await realpath(folder).catch((error: unknown) => {
    throw fault(`Cannot open the folder ${folder}`, error);
  });
  const setup = await planSetup(root, dataHome(), { agent, remove, review, keepsPlans: keepPlans });
  const state = (when: string): string => `${AGENT_TITLES[agent]} is ${when} connected to ${root}.`;
  if (setup.changes.length === 0) return console.log(state(remove ? 'not' : 'already'));

  for (const change of setup.changes) console.log(diffOf(change));
  if (!write)
    return console.log(
      [...offersOf(setup, options), 'Nothing was written. Add --write to make these changes.'].join('\n'),
    );
  await applySetup(root, setup);
  console.log([state(remove ? 'no longer' : 'now'), ...setup.notes, ...offersOf(setup, options)].join('\n'));
  if (!remove) console.log(`\nFor a first plan, tell it:\n\n  ${setup.prompt}`);
}

export function register(program: Command): void {
  program
    .command('setup')
    .description('connect an agent to a folder: its instructions, the MCP server and the hooks')
    .addArgument(new Argument('<agent>').choices(AGENT_NAMES))
    .option('--folder <folder>', 'the folder that the agent works in', '.')
    .option('--write', 'make the changes, which are otherwise only shown')
    .option('--remove', 'take the connection out again')
    .option('--review', "open each plan that Claude Code's plan mode submits in Plandeck, for your approval")
    .option('--no-review', 'turn that off again')
    .option('--keep-plans', "have Claude Code's plan mode keep its files in the folder")
    .action(setUp);
}
