import { Argument, type Command } from 'commander';
import type { CorrectionRequest } from '../../../shared/correct/types';
import { parseLine } from '../items/line-number';
import { printable, wellFormed } from '../items/printable';

type Flags = Pick<CorrectionRequest, 'to' | 'always'> & { json?: boolean };

async function correct(file: string, line: number, as: CorrectionRequest['as'], flags: Flags): Promise<void> {
  const [{ openFile }, { dataHome }, { correctLine, changeLabelOf }] = await Promise.all([
    import('../../folder/index'),
    import('../../disk/home'),
    import('../../corrections/correct'),
  ]);
  const { json, ...extent } = flags;
  const home = dataHome();
  const { folder, path } = await openFile(file, { home });
  try {
    const { problem } = folder.contract();
    if (problem) console.error(`plandeck: ${problem}`);
    const change = await correctLine(folder, { home, isRootChosen: false }, { path, line, as, ...extent });
    const label = changeLabelOf(change);
    console.log(json ? JSON.stringify({ file, label, ...change }, wellFormed) : printable(label));
  } finally {
    await folder.close();
  }
}

export function register(program: Command): void {
  const as = new Argument(
    '<as>',
    "what it is. inside and outside settle a draft's doubtful lines; auto forgets what you said",
  );
  program
    .command('correct')
    .description('say what a line is, here and in later plans. The plan is not changed')
    .argument('<file>', 'the plan')
    .argument('<line>', 'a line of it, counted from 1', parseLine)
    .addArgument(as.choices(['task', 'decision', 'draft', 'text', 'auto', 'inside', 'outside', 'options']))
    .option('--to <line>', "a draft's last line", parseLine)
    .option('--always', "for every entry under that line's heading")
    .option('--json', 'print one line of JSON')
    .action(correct);
}
