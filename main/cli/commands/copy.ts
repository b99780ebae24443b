import { type Command, Option } from 'commander';
import { PlandeckError } from '../../../shared/errors';
import { dataHome } from '../../folder/home';
import { openFile } from '../../folder/index';

type Form = 'text' | 'html' | 'mrkdwn';

async function printDraft(file: string, id: string, { as }: { as: Form }): Promise<void> {
  const { folder, path } = await openFile(file, { home: dataHome() });
  const { plan, problem, messages } = await folder.read(path).finally(() => folder.close());
  if (!plan) throw new PlandeckError('failed', problem ?? `Cannot read ${file}.`);
  const draft = plan.drafts.find((each) => each.id === id);
  const forms = draft && messages[id];
  if (!draft || !forms) {
    throw new PlandeckError(
      'refused',
      `${file} has no draft with the id ${id}. "plandeck parse" lists them.`,
    );
  }
  console.log(as === 'text' ? draft.body : forms[as]);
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
