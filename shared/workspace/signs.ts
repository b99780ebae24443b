import { namesOnlyADay } from './meanings';
import type { Opening } from './opening';
import type { NamedFile, Wording } from './named-file';
import type { Meaning } from './words';

/** All that is known of a file when it is judged. Its opening is null until it has been read. */
export interface Evidence extends NamedFile, Wording {
  opening: Opening | null;
  /** On how many days its folder has a file of this name. */
  days: number;
  /** Nothing much in the opened folder speaks of notes. */
  isAmongPlans: boolean;
}

export interface Sign {
  name: string;
  weight: number;
  test(file: Evidence): boolean | undefined;
}

/** A file is a plan when its signs add up to this. */
export const PLAN_FROM = 2;
export const SHORTEST_SERIES = 3;

export const says = (meanings: Meaning[] | undefined, ...wanted: Meaning[]): boolean =>
  wanted.some((meaning) => meanings?.includes(meaning));
const toActOn = (meanings?: Meaning[]): boolean => says(meanings, 'day', 'action', 'message');
const titled = ({ opening }: Evidence): Meaning[] => opening?.titled ?? [];

/** "Morning report" is for the morning, whatever else it is. */
const toLookUp = (meanings?: Meaning[]): boolean => says(meanings, 'reference') && !says(meanings, 'day');

/** A file straight in `agents/` defines an agent. What agents write stands further down. */
export const AGENT_DEFINITIONS = /(^|\/)(sub)?agents$/i;
const AGENT_FOLDERS = /(^|\/)(sub)?agents\//i;
const AGENT_MEMORY = /(^|\/)memory$/i;

export const SIGNS: Sign[] = [
  { name: 'stands among nothing but plans', weight: 6, test: (file) => file.isAmongPlans },

  { name: 'is named for a day', weight: 3, test: (file) => says(file.named, 'day') },
  {
    name: 'is named as something to do or send',
    weight: 3,
    test: (file) => toActOn(file.named) && !says(file.named, 'day'),
  },
  { name: 'is named as a plan', weight: 1, test: (file) => says(file.named, 'plan') },
  { name: 'is in a folder of things to do or send', weight: 3, test: (file) => toActOn(file.beside) },
  {
    name: 'is in a folder of plans',
    weight: 2,
    test: (file) => says(file.beside, 'plan') && !toActOn(file.beside),
  },
  {
    name: 'is below a folder of days',
    weight: 2,
    test: (file) => says(file.within, 'day') && !toActOn(file.beside),
  },
  {
    name: 'is one of a dated series',
    weight: 2,
    test: (file) =>
      file.days >= SHORTEST_SERIES && (file.isDatedByName || file.depth === 0 || file.named.length > 0),
  },
  { name: 'is named by its date alone', weight: 1, test: (file) => file.date !== null && !file.name },

  { name: 'has a name with a fixed purpose', weight: -12, test: (file) => file.isFixed },
  {
    name: 'is named as a skill, prompt or template',
    weight: -7,
    test: (file) => says(file.named, 'tooling') && !file.date,
  },
  { name: 'is among skills, prompts or templates', weight: -9, test: (file) => says(file.within, 'tooling') },
  { name: 'defines an agent', weight: -6, test: (file) => AGENT_DEFINITIONS.test(file.folder) && !file.date },
  { name: 'is named as a guide, spec or log', weight: -3, test: (file) => toLookUp(file.named) },
  {
    name: 'is in a folder of guides, specs or logs',
    weight: -2,
    test: (file) => says(file.within, 'reference'),
  },
  { name: 'is the agent’s diary', weight: -3, test: (file) => AGENT_MEMORY.test(file.folder) && !file.name },
  {
    name: 'is among an agent’s own files',
    weight: -2,
    test: (file) => AGENT_FOLDERS.test(file.folder) && !file.date,
  },
  {
    name: 'is one of a run of reports or logs',
    weight: -2,
    test: (file) =>
      file.days >= SHORTEST_SERIES &&
      says(file.within, 'reference') &&
      !says([...file.named, ...file.within], 'day'),
  },
  { name: 'is filed deep, with no date', weight: -1, test: (file) => file.depth > 2 && !file.date },
  { name: 'is put away', weight: -2, test: (file) => says(file.within, 'shelved') },

  { name: 'is titled as something to act on', weight: 2, test: (file) => toActOn(titled(file)) },
  { name: 'is tagged as something to act on', weight: 1, test: ({ opening }) => toActOn(opening?.tags) },
  { name: 'has a section to act on', weight: 1, test: ({ opening }) => toActOn(opening?.headings) },
  { name: 'opens with boxes', weight: 1, test: ({ opening }) => opening?.hasBoxes },
  { name: 'is addressed to someone', weight: 2, test: ({ opening }) => opening?.hasRouting },

  {
    name: 'opens with nothing to act on',
    weight: -1,
    test: (file) =>
      !!file.opening &&
      !says(file.beside, 'plan') &&
      !file.opening.hasBoxes &&
      !file.opening.hasRouting &&
      !toActOn([...file.named, ...titled(file), ...file.opening.headings]),
  },
  { name: 'is titled as a guide, spec or log', weight: -2, test: (file) => toLookUp(titled(file)) },
  {
    name: 'is titled as a skill, prompt or template',
    weight: -4,
    test: (file) => says(titled(file), 'tooling') && !file.date,
  },
  { name: 'has the front matter of a skill', weight: -12, test: ({ opening }) => opening?.describesATool },
  {
    name: 'gives an agent its role',
    weight: -7,
    test: (file) => file.opening?.givesARole && !file.date && !file.isToday,
  },
  {
    name: 'has blanks for its title or date',
    weight: -9,
    test: (file) => file.opening?.hasBlanks && !file.date,
  },
];

/** Which series is the daily one. These come on top of the signs of its newest file. */
export const DAILY_SIGNS: Sign[] = [
  { name: 'is the file named "today"', weight: 5, test: (file) => file.isToday },
  {
    name: 'is named or filed by the day',
    weight: 4,
    test: (file) => says([...file.named, ...file.beside], 'day'),
  },
  {
    name: 'is named or filed by nothing but the day',
    weight: 4,
    test: ({ name, folder }) =>
      namesOnlyADay(name || folder.slice(folder.lastIndexOf('/') + 1)) || !(name || folder),
  },
  {
    name: 'is a day’s by its title alone',
    weight: 4,
    test: (file) => says(titled(file), 'day') && !says([...file.named, ...file.beside], 'day'),
  },
  { name: 'holds messages', weight: -8, test: (file) => says([...file.named, ...file.beside], 'message') },
  {
    name: 'is kept with guides, specs or logs',
    weight: -3,
    test: (file) => says([...file.named, ...file.within], 'reference'),
  },
  { name: 'is put away', weight: -4, test: (file) => says(file.within, 'shelved') },
];

export function sumOf(signs: Sign[], file: Evidence): number {
  return signs.reduce((sum, { weight, test }) => (test(file) ? sum + weight : sum), 0);
}
