import type { Kind } from '../contract/types';
import type { Contents } from './contents';
import { type FileEvidence, says, saysOnlyToAct, toActOn } from './evidence';
import { meaningsOf } from './meanings';
import { WEIGHTS } from './weights';
import type { NameHint } from './words';

type Test = (file: FileEvidence) => boolean | undefined;

/** A sign's name finishes the sentence "The file …". Its weight is fitted, and stands in weights.ts. */
type Signs = Record<string, Test>;

const titled = ({ opening }: FileEvidence): NameHint[] => opening?.titled ?? [];
const holds =
  (test: (contents: Contents) => boolean): Test =>
  ({ opening }) =>
    opening !== null && test(opening.contents);

const isAsk = (kind: Kind | null): boolean => kind === 'tasks' || kind === 'decisions' || kind === 'drafts';
const isOfADay = (kind: Kind | null): boolean => isAsk(kind) || kind === 'waiting' || kind === 'calendar';
const asksAnything = ({ opening }: FileEvidence): boolean =>
  opening !== null &&
  (opening.hasRouting || opening.contents.boxes > 0 || opening.contents.kinds.some(isOfADay));

export const FOR_A_PLAN: Signs = {
  'is named for a day': (file) => says(file.named, 'day'),
  'is named as something to do': (file) => says(file.named, 'action'),
  'is named as something to send': (file) => says(file.named, 'message'),
  'has a name that ends as something to act on': (file) => toActOn(file.namedLast),
  'is named as a plan': (file) => says(file.named, 'plan'),
  'is named as nothing else': (file) => file.name !== '' && saysOnlyToAct(file.name),
  'has a date in its path': (file) => file.date !== null,
  'is named by its date alone': (file) => file.date !== null && !file.name,
  'is in a folder of days': (file) => says(file.beside, 'day'),
  'is in a folder of things to do or send': (file) => says(file.beside, 'action', 'message'),
  'is in a folder of plans': (file) => says(file.beside, 'plan'),
  'is below a folder of things to act on': (file) => toActOn(file.above),
  'stands among plans': (file) => file.company.isPlans,
  'asks something, in a folder with few files and no notes': (file) =>
    file.company.isSparse && asksAnything(file),
  'has not been read yet': (file) => file.opening === null,

  'is titled for a day': (file) => says(titled(file), 'day'),
  'is titled as something to do': (file) => says(titled(file), 'action'),
  'is titled as something to send': (file) => says(titled(file), 'message'),
  'is titled as a plan': (file) => says(titled(file), 'plan'),
  'is titled as nothing else': ({ opening }) =>
    !!opening?.titled.length && saysOnlyToAct(opening.title ?? ''),
  'has a date in its title': ({ opening }) => opening?.isDated,
  'is tagged as something to act on': ({ opening }) => toActOn(opening?.tags),
  'is addressed to someone': ({ opening }) => opening?.hasRouting,
  'has a heading about the day': ({ opening }) => says(opening?.headings, 'day'),
  'has a heading about something to do': ({ opening }) => says(opening?.headings, 'action'),
  'has a heading about a message': ({ opening }) => says(opening?.headings, 'message'),
  'has a section of tasks': holds(({ kinds }) => kinds.includes('tasks')),
  'has a section of decisions': holds(({ kinds }) => kinds.includes('decisions')),
  'has a section of drafts': holds(({ kinds }) => kinds.includes('drafts')),
  'has a section of what is awaited': holds(({ kinds }) => kinds.includes('waiting')),
  'has a schedule': holds(({ kinds }) => kinds.includes('calendar')),
  'leads with a section to act on': holds(({ kinds }) => kinds.slice(0, 2).some(isOfADay)),
  'has little but sections to act on': holds(({ kinds }) => kinds.filter(isOfADay).length * 3 > kinds.length),
  'leads with boxes': holds(({ leadsWithBoxes }) => leadsWithBoxes),
  'has little but boxes': holds(({ boxes, lines }) => boxes * 4 > lines),
  'puts a question': holds(({ questions }) => questions > 0),
  'greets someone': holds(({ greetings }) => greetings > 0),
  'appeals to the reader': holds(({ appeals }) => appeals > 0),
  'appeals to the reader again': holds(({ appeals }) => appeals > 1),
};

export const FOR_A_NOTE: Signs = {
  'is any file': () => true,
  'has a name with a fixed purpose': (file) => file.isFixed,
  'is named as a guide or spec': (file) => says(file.named, 'reference') && !toActOn(file.namedLast),
  'has a name that ends as a guide or record': (file) =>
    says(file.namedLast, 'reference') || (says(file.namedLast, 'record') && !toActOn(file.named)),
  'is named as a record': (file) => says(file.named, 'record') && !toActOn(file.named),
  'is in a folder of guides or specs': (file) => says(file.beside, 'reference') && !toActOn(file.namedLast),
  'is in a folder of records': (file) => says(file.beside, 'record') && !toActOn(file.named),
  'is below a folder of guides or records': (file) =>
    says(file.above, 'reference', 'record') && !says(file.beside, 'day') && !toActOn(file.namedLast),
  'is put away': (file) => says([...file.beside, ...file.above], 'shelved'),
  'stands beside a skill': (file) => file.company.holdsASkill,

  'is titled as a guide or spec': (file) =>
    says(titled(file), 'reference') && !says(titled(file), 'day', 'action'),
  'is titled as a record': (file) => says(titled(file), 'record') && !toActOn(titled(file)),
  'is titled like tooling': (file) => says(titled(file), 'tooling'),
  'is tagged as a guide or record': ({ opening }) => says(opening?.tags, 'reference', 'record'),
  'asks nothing': (file) => file.opening !== null && !asksAnything(file),
  'has a section that explains': holds(({ expositions }) => expositions > 0),
  'has several sections that explain': holds(({ expositions }) => expositions > 2),
  'has many sections': holds(({ sections }) => sections > 12),
};

const isFiledAway = ({ folders }: FileEvidence): boolean =>
  says(folders.flatMap(meaningsOf), 'reference', 'record');

/** Each of these makes a plan of a file, whatever its weight, unless a name or its title speaks against it. */
const PLAIN_SIGNS: Signs = {
  'is one of a run of days': (file) =>
    file.date !== null && !file.name && file.company.isPlans && !isFiledAway(file),
  'is in a folder kept for plans or drafts': ({ folders: [own] }) => !!own && saysOnlyToAct(own),
  'is one folder below such a folder': ({ folders: [, next], above }) =>
    !!next && toActOn(above) && saysOnlyToAct(next),
  'has a date, and asks something': (file) => file.date !== null && asksAnything(file) && !isFiledAway(file),
  'is mostly tasks, questions or drafts': holds(({ kinds }) => kinds.filter(isAsk).length * 2 > kinds.length),
  'is addressed to someone, and greets them': ({ opening }) =>
    opening?.hasRouting && opening.contents.greetings > 0,
  'has a name that ends as something to act on': (file) => toActOn(file.namedLast),
};

const isSpokenAgainst = (file: FileEvidence): boolean =>
  file.isFixed ||
  says([...file.named, ...titled(file), ...file.beside, ...file.above], 'reference', 'record', 'tooling');

/** A name such as `action-items.md`, or `type: task` in front matter, holds whatever else the file's names say. */
export const isPlainlyAPlan = (file: FileEvidence): boolean =>
  (toActOn(file.named) && saysOnlyToAct(file.name)) ||
  (says(file.opening?.typed, 'day', 'action') && !says([...file.beside, ...file.above], 'shelved')) ||
  (!isSpokenAgainst(file) && Object.values(PLAIN_SIGNS).some((test) => test(file)));

const ALL = Object.entries({ ...FOR_A_PLAN, ...FOR_A_NOTE });

export const signsOf = (file: FileEvidence): string[] =>
  ALL.filter(([, test]) => test(file)).map(([name]) => name);

/** A file is a plan when this is above zero. */
export function planScoreOf(file: FileEvidence): number {
  return ALL.reduce((sum, [name, test]) => (test(file) ? sum + (WEIGHTS[name] ?? 0) : sum), 0);
}
