import type { Command } from 'commander';
import type { Copy, Elsewhere, LookAlike } from '../../../shared/api/items';
import { outcomeElsewhere } from '../../../shared/elsewhere';
import { reasonOf, signed, verdictOf } from '../../../shared/plan/reasons';
import type { Explanation } from '../../../shared/plan/types';
import { readElsewhere } from '../../agent/elsewhere';
import { dataHome } from '../../disk/home';
import { locateFile } from '../../folder/locate';
import { parseLine } from '../items/line-number';
import { printable, wellFormed } from '../items/printable';

type Explained = Explanation & { elsewhere?: Elsewhere };

const placeOf = ({ path, line, text }: Copy | LookAlike): string => `${path}:${line} ("${text}")`;

/** Describes which items in other files this one is matched with, and why. */
function joinsOf(path: string, { id, elsewhere }: Explained): string[] {
  const { copies = [], lookAlike } = elsewhere ?? {};
  const at = copies.findIndex((copy) => copy.path === path && copy.id === id);
  const [before, own, after] = [copies[at - 1], copies[at], copies[at + 1]];
  return [
    before && `The same item as ${placeOf(before)}. ${own?.reason}`,
    after && `The same item as ${placeOf(after)}. ${after.reason}`,
    lookAlike && `It may be the same item as ${placeOf(lookAlike)}, so both are listed. ${lookAlike.reason}`,
    outcomeElsewhere(elsewhere),
  ].flatMap((sentence) => (sentence ? `  ${printable(sentence)}` : []));
}

function format(path: string, explanation: Explained): string {
  const { line, endLine, id, text, signs } = explanation;
  const lines = endLine > line ? `Lines ${line}–${endLine}` : `Line ${line}`;
  return [
    `${lines}: ${printable(text)}`,
    `  ${verdictOf(explanation)}${id ? ` (${id})` : ''}. ${reasonOf(explanation)}`,
    ...signs.map(({ name, weight }) => `  ${signed(weight).padStart(4)}  ${name}`),
    ...joinsOf(path, explanation),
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
      const [{ readPlanFile }, { explain }] = await Promise.all([
        import('../items/read-plan'),
        import('../../../shared/plan/explain'),
      ]);
      const { text, options } = await readPlanFile(file);
      const { root, path } = locateFile(file);
      const elsewhere = (await readElsewhere(root, dataHome()))(path);
      const explanations = explain(text, options, line).map((each): Explained => ({
        ...each,
        elsewhere: elsewhere[each.id ?? ''],
      }));
      const nothing =
        line === undefined
          ? 'Nothing here is, or is nearly, a task, decision or draft.'
          : `Line ${line} is plain text: it has the shape of no task, decision or draft.`;
      console.log(
        json
          ? JSON.stringify({ file, explanations }, wellFormed)
          : explanations.map((each) => format(path, each)).join('\n\n') || nothing,
      );
    });
}
