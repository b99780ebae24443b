// Two plans whose tasks have details, and a way to read them that owes nothing to the parser.
import { readText } from '../support/files';
import { LOG } from './plan';

export const DAYS = ['monday.md', 'tuesday.md'];
const PER_DAY = 12;

const linesOf = (n: number) => `- [ ] Errand ${n}\n  Detail ${n}.  \n  - [x] Step ${n}\n`;
export const errandsOf = (day: number) => Array.from({ length: PER_DAY }, (_, at) => 100 * (day + 1) + at);
export const ERRANDS = DAYS.flatMap((_, day) => errandsOf(day));
/** The first task stays, so that no list is ever left empty. */
const planOf = (day: number) =>
  `# Plan\n\n## Tasks\n\n- [ ] Open the shop\n${errandsOf(day).map(linesOf).join('')}\n${LOG}`;
export const FILES = Object.fromEntries(DAYS.map((name, day) => [name, planOf(day)]));

export const textsIn = (root: string) => DAYS.map((name) => readText(root, name));

const NOTE = /^ {2}- \*\*Note to agent:\*\* On \d+ — .*\n/gm;

/** The days that list an errand with all its lines, once for each time. */
export function daysOf(texts: string[], n: number) {
  return texts.flatMap((text, day) =>
    text
      .replace(NOTE, '')
      .split(linesOf(n))
      .slice(1)
      .map(() => day),
  );
}

/** Whether the plans hold nothing but whole errands, notes and agent lines, in the frame that they began with. */
export function areWhole(texts: string[]) {
  const frameOf = (text: string) =>
    ERRANDS.reduce((rest, n) => rest.replaceAll(linesOf(n), ''), text.replace(NOTE, '')).replace(
      /^Agent line \d+\.\n/gm,
      '',
    );
  return texts.every((text) => frameOf(text) === frameOf(planOf(0)));
}

export async function targetOf(folder, day: number, n: number) {
  const task = (await folder.read(DAYS[day])).plan.tasks.find(({ text }) => text === `Errand ${n}`);
  return { id: task.id, seen: task.rev };
}
