import type { Command } from 'commander';
import { PlandeckError } from '../../../shared/errors';
import { explainReopened, waitForAnswer } from '../../agent/wait';
import { openFile } from '../../folder';
import { dataHome } from '../../disk/home';
import { printable } from '../items/printable';
import { parseSeconds } from '../items/seconds';

export function register(program: Command): void {
  program
    .command('wait')
    .description("block until a decision is answered, and print the option's key or the free text")
    .argument('<file>')
    .argument('<id>', 'from `plandeck parse`')
    .option('--timeout <seconds>', 'give up, with exit code 1', parseSeconds)
    .option('--json', "print the question, the option's text and the user's notes too")
    .action(async (file: string, id: string, { timeout, json }: { timeout?: number; json?: boolean }) => {
      const home = dataHome();
      const { folder, path } = await openFile(file, { home });
      const answer = await waitForAnswer(folder, {
        home,
        path,
        id,
        seconds: timeout,
        onReopened: (earlier) => console.error(`plandeck: ${printable(explainReopened(earlier))}`),
      }).finally(() => folder.close());
      if (!answer)
        throw new PlandeckError('refused', `${file}: timed out after ${timeout} s with no answer to ${id}.`);
      console.log(json ? JSON.stringify(answer) : answer.answer);
    });
}
