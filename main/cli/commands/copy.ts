import { type Command, Option } from 'commander';
import { outcomeElsewhere } from '../../../shared/elsewhere';
import { PlandeckError } from '../../../shared/errors';
import { readElsewhere } from '../../agent/elsewhere';
import { loadContract } from '../../contract/load';
import { dataHome } from '../../disk/home';
import { locateFile } from '../../folder/locate';
import { printable } from '../items/printable';

type Form = 'text' | 'html' | 'mrkdwn';

async function printDraft(file: string, id: string, { as }: { as: Form }): Promise<void> {
  const [{ readPlanFile }, { messageForms }] = await Promise.all([
    import('../items/read-plan'),
    import('../../../shared/message/index'),
  ]);
  const { plan, text } = await readPlanFile(file);
  const draft = plan.drafts.find((each) => each.id === id);
  if (!draft) {
    throw new PlandeckError(
      'refused',
      `${file} has no draft with the id ${id}. "plandeck parse" lists them.`,
    );
  }
  // A route in the contract decides whether *text* is read as Slack's or as Markdown's.
  const { root, path } = locateFile(file);
  const { contract } = await loadContract(root);
  const forms = messageForms(draft, contract, text);
  const notices = [...forms.leftOut.map((aside) => `Left out: ${aside}`), ...forms.cautions];
  const earlier = outcomeElsewhere((await readElsewhere(root, dataHome()))(path)[id]);
  if (earlier) notices.push(`Before you send it: ${earlier}`);
  for (const notice of notices) console.error(`plandeck: ${printable(notice)}`);
  console.log(forms[as]);
}

export function register(program: Command): void {
  const form = new Option(
    '--as <form>',
    'text is the body as written, less its comments; mrkdwn is what Send would post',
  );
  program
    .command('copy')
    .description('print a draft as text, HTML or Slack markup')
    .argument('<file>', 'a plan')
    .argument('<id>', "the draft's id, from parse")
    .addOption(form.choices(['text', 'html', 'mrkdwn']).default('text'))
    .action(printDraft);
}
