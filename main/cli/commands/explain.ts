import type { Command } from 'commander';
import { reasonOf, signed, verdictOf } from '../../../shared/plan/reasons';
import type { Explanation } from '../../../shared/plan/types';
import { parseLine } from '../items/line-number';
import { printable, wellFormed } from '../items/printable';

function format(explanation: Explanation): string {
  const { line, endLine, id, text, signs } = explanation;
  const lines = endLine > line ? `Lines ${line}–${endLine}` : `Line ${line}`;
  return [
    `${lines}: ${printable(text)}`,
    `  ${verdictOf(explanation)}${id ? ` (${id})` : ''}. ${reasonOf(explanation)}`,
    ...signs.map(({ name, weight }) => `  ${signed(weight).padStart(4)}  ${name}`),
  ].join('\n');
}

export function register(program: Command): void {
  program
    .command('explain')
    .description('say why each item, or one line, is or is not a task, decision or draft')
    .argument('<file>', 'the plan')
    .argument('[line]', 'a line of it, counted from 1', parseLine)
    .option('--json', 'print one line of JSON')
    .action(async (file: string, line: number | undefined, { json }: { json?: boolean }) => {
      const [{ readPlan }, { explain }] = await Promise.all([
        import('../items/read-plan'),
        import('../../../shared/plan/explain'),
      ]);
      const { text, options } = await readPlan(file);
      const explanations = explain(text, options, line);
      const nothing =
        line === undefined
          ? 'Nothing here is, or is nearly, a task, decision or draft.'
          : `Line ${line} is plain text: it has the shape of no task, decision or draft.`;
      console.log(
        json
          ? JSON.stringify({ file, explanations }, wellFormed)
          : explanations.map(format).join('\n\n') || nothing,
      );
    });
}
