import type { ItemFacts, TaskFacts } from '../plan/types';

/**
 * A task's extent as the file has it, with \n line ends: its own line, its details and subtasks, a step's unindented
 * text and code, and a heading's subsections.
 */
export function blockOf(text: string, { line, endLine }: TaskFacts): string {
  return text
    .split(/\r\n?|\n/, endLine)
    .slice(line - 1)
    .join('\n');
}

/** Whether an item stands in a task's extent, or is that task. */
export const isWithin = (task: TaskFacts, item: ItemFacts): boolean =>
  task.shape === 'inline' ? item.id === task.id : item.line >= task.line && item.line <= task.endLine;

const nextLineOf = ({ endLine, gapToNext = NaN }: TaskFacts): number => endLine + gapToNext + 1;

/** The tasks that one can change places with, itself included, in order. No label stands between them. */
export function swappableWith<Task extends TaskFacts>(tasks: Task[], task: Task): Task[] {
  if (task.shape === 'inline') return [task];
  const startingOn = new Map(tasks.toReversed().map((other) => [other.line, other]));
  const leadingTo = new Map(tasks.map((other) => [nextLineOf(other), other]));
  let first = task;
  for (let above; (above = leadingTo.get(first.line));) first = above;
  const list = [first];
  for (let below; (below = startingOn.get(nextLineOf(list.at(-1) as Task)));) list.push(below);
  return list;
}

const IN_FRONT_MATTER = 'stands in the front matter, where only its words and its state can be changed';
const INSIDE_A_LINE = 'shares its line, so only its words and its state can be changed';

/**
 * What each shape of task cannot do, and why. The window does not offer these changes, and the patcher
 * refuses them.
 */
const OBSTACLES = {
  subtask: {
    row: 'is a row of a table, which cannot hold a subtask',
    listed: IN_FRONT_MATTER,
    inline: INSIDE_A_LINE,
  },
  remove: { listed: IN_FRONT_MATTER, inline: INSIDE_A_LINE },
  move: { listed: IN_FRONT_MATTER, inline: INSIDE_A_LINE },
  transfer: {
    row: 'is a row of a table, which cannot move to another plan',
    heading: 'is a heading, which cannot move to another plan',
    listed: IN_FRONT_MATTER,
    inline: INSIDE_A_LINE,
  },
} satisfies Record<string, Partial<Record<TaskFacts['shape'], string>>>;

export type Change = keyof typeof OBSTACLES;

/** Why a task cannot take a change, worded to follow the task's name. Undefined when it can. */
export function obstacleTo(change: Change, { shape }: TaskFacts): string | undefined {
  return (OBSTACLES[change] as Partial<Record<TaskFacts['shape'], string>>)[shape];
}
