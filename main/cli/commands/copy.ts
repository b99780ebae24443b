import { type Command, Option } from 'commander';
import { PlandeckError } from '../../../shared/errors';
import { loadContract } from '../../contract/load';
import { locateFile } from '../../folder/locate';

type Form = 'text' | 'html' | 'mrkdwn';

async function printDraft(file: string, id: string, { as }: { as: Form }): Promise<void> {
  const [{ readPlan }, { messageForms }] = await Promise.all([
    import('../items/read-plan'),
    import('../../../shared/message/index'),
  ]);
  const draft = (await readPlan(file)).drafts.find((each) => each.id === id);
  if (!draft) {
    throw new PlandeckError(
      'refused',
      `${file} has no draft with the id ${id}. "plandeck parse" lists them.`,
    );
  }
  // A route in the contract decides whether *text* is read as Slack's or as Markdown's.
  const { contract } = await loadContract(locateFile(file).root);
  console.log(as === 'text' ? draft.body : messageForms(draft, contract)[as]);
}

export function register(program: Command): void {
  const form = new Option('--as <form>', 'text is the body as written; mrkdwn is what Send would post');
  program
    .command('copy')
    .description('print a draft as text, HTML or Slack markup')
    .argument('<file>', 'a plan')
    .argument('<id>', "the draft's id, from parse")
    .addOption(form.choices(['text', 'html', 'mrkdwn']).default('text'))
    .action(printDraft);
}
