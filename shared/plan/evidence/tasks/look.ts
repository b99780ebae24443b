import { listOf } from '../peers';
import type { Sign } from '../sign';
import type { TaskCase } from './case';

const COLOURED_SQUARE = /^(?:⬜|◻|🔲|🔳)/u;
const COLOUR = /^[*\s]*(?:[🔴🟠🟡🟢🔵🟣🟤⚫⚪🟥🟧🟨🟩🟦🟪🟫⬛])/u;
const FAULT = /^[*\s]*[❌⚠]/u;

const colourColumns = new WeakMap<object, boolean[]>();

/** Whether its list, or the column that holds its square, shows other states by colour. */
function standsAmongColours({ it: { row, block } }: TaskCase): boolean {
  const group = row?.table ?? (block && listOf(block));
  if (!group) return false;
  if (!colourColumns.has(group))
    colourColumns.set(
      group,
      Array.isArray(group)
        ? [group.some(({ first }) => COLOUR.test(first.content))]
        : group.header.cells.map((_, at) =>
            group.rows.some(({ cells }) => [COLOUR, FAULT].some((sign) => sign.test(cells[at]?.text ?? ''))),
          ),
    );
  return colourColumns.get(group)?.[row?.boxAt ?? 0] === true;
}

/**
 * Whether a square is a status colour and not a box, as in "⬜ Offline" beside "🟢 Online". Among tasks it
 * stays a box.
 */
export function hasColourForBox(task: TaskCase): boolean {
  const { words, row } = task.it;
  if (words.tick.form !== 'box' || !COLOURED_SQUARE.test(words.tick.box.written)) return false;
  const isColumnOfTasks = row && task.terms.is(row.table.header.cells[row.columns.text]?.text ?? '', 'task');
  if (!standsAmongColours(task) || isColumnOfTasks || task.phrase.commands) return false;
  return task.heading.naming !== 'plainly' && task.heading.naming !== 'outright';
}

const markdownOf = ({ it }: TaskCase): string => it.words.texts[0] ?? '';

const lengthOf = ({ terms, it }: TaskCase): number => terms.meaningsOf(it.plain).words.length;

/** Signs of an entry's layout. They have no guessed weight, so the fit starts them at zero. */
export const LOOKS: Sign<TaskCase>[] = [
  { name: 'ends in a full stop', weight: 0, test: ({ it }) => it.plain.endsWith('.') },
  { name: 'has a bold title', weight: 0, test: (task) => /^\W*\*\*/.test(markdownOf(task)) },
  { name: 'holds code', weight: 0, test: (task) => markdownOf(task).includes('`') },
  { name: 'holds a figure', weight: 0, test: ({ it }) => /\d/.test(it.plain) },
  { name: 'starts in lower case', weight: 0, test: ({ it }) => /^[a-z]/.test(it.plain) },
  { name: 'has at most three words', weight: 0, test: (task) => lengthOf(task) <= 3 },
  { name: 'has more than twenty words', weight: 0, test: (task) => lengthOf(task) > 20 },
  { name: 'is a row of a table', weight: 0, test: ({ it }) => it.row !== null },
  { name: 'stands in a subsection', weight: 0, test: ({ above }) => above.parent?.isIntro === false },
  { name: 'stands under a bold line', weight: 0, test: ({ above }) => above.heading?.level === 7 },
];
