import type { Kind } from '../../../contract/types';
import { hasStamp } from '../../blocks/inline/stamp';
import { askDialects } from '../../dialects/index';
import { fewAreItems, listOf, mostAreItems, type Peers } from '../peers';
import { all, any, NEVER, not, OUR_MARK, type Evidence, type Shape, type Sign } from '../sign';
import { mixesOrders, headingKindOf } from '../heading-kind';
import type { TaskCase } from './case';
import FITTED from './fitted.json';
import type { HeadingFacts } from './heading';
import { handsOver } from './heading-words';
import { hasColourForBox, LOOKS } from './look';
import { columnIsOfTasks, isDetail, isInTodoCallout, OWN_TASK_SIGNS } from './own';
import { withWeights } from './weights';

/** A stamp between backticks is only an example of one. */
function carriesOurMark({ it }: TaskCase): boolean {
  const { tick, state } = it.words;
  if (tick.form === 'cell') return state !== 'open' && hasStamp(tick.written);
  return (
    tick.form === 'text' && hasStamp(tick.mark?.tail ?? '') && hasStamp(tick.written.replace(/`[^`]*`/g, ''))
  );
}

const CERTAIN: Shape<TaskCase>[] = [
  { name: 'has a box', test: (task) => task.it.words.tick.form === 'box' && !hasColourForBox(task) },
  { name: "has a tool's own word for its state", test: ({ it }) => it.words.tick.form === 'keyword' },
  {
    name: OUR_MARK,
    test: carriesOurMark,
  },
  {
    name: "is a tool's own heading for a task",
    test: ({ source, it }) =>
      it.shape === 'heading' && askDialects(source, ({ headsTask }) => headsTask?.(it.plain)) === true,
  },
];

const named = (naming: HeadingFacts['naming']) => (task: TaskCase) => task.heading.naming === naming;

const under = (kind: Kind) => (task: TaskCase) => task.heading.kind === kind;

const isNamed = any(named('plainly'), named('outright'), named('briefly'), named('grouped'), named('partly'));

const isForReader = ({ heading }: TaskCase): boolean => heading.addressesReader;

function announcesOther({ terms, company: { leadIn } }: TaskCase): boolean {
  return leadIn !== null && !terms.within(leadIn, 'task', 'plainTasks', 'when', 'reader', 'urgency');
}

function isUnprompted({ heading, file, it }: TaskCase): boolean {
  return ![
    file.isPlan,
    heading.naming,
    heading.saysWhen,
    heading.addressesReader,
    heading.asksAttention,
    it.row,
  ].some(Boolean);
}

/** "Top action" is in no vocabulary, but its last word says what it heads. */
function isUnderOneAction({ heading, terms, above: { name, isIntro } }: TaskCase): boolean {
  if (heading.naming || isIntro) return false;
  return terms.ends(name, 'task') && !terms.starts(name, 'example');
}

const isForATime = ({ file, heading }: TaskCase): boolean =>
  file.isDay || (file.isDated && file.isPlan) || heading.saysWhen;

const SETTING: Sign<TaskCase>[] = [
  { name: 'stands under a heading such as Tasks or Next steps', weight: 7, test: named('plainly') },
  { name: 'stands under another heading that names tasks', weight: 5, test: named('outright') },
  { name: 'stands under a heading such as Today or Next', weight: 4, test: named('briefly') },
  {
    name: 'stands under a heading with a word for tasks',
    weight: 3,
    test: named('partly'),
  },
  {
    name: 'gives an order under a heading that ends in Action or Task',
    weight: 3,
    test: all(isUnderOneAction, ({ phrase }) => phrase.commands),
  },
  { name: 'stands in a group under a heading of tasks', weight: 3, test: named('grouped') },
  {
    name: 'gives an order in such a group',
    weight: 1,
    test: all(named('grouped'), ({ phrase }) => phrase.commands),
  },
  { name: 'stands under a heading such as In flight or High priority', weight: 2, test: named('vague') },
  { name: 'stands further below a heading of tasks', weight: 1, test: named('far') },
  { name: 'stands in a to-do callout', weight: 5, test: isInTodoCallout },
  {
    name: 'stands under a heading that asks for attention',
    weight: 4,
    test: ({ heading }) => heading.asksAttention,
  },
  {
    name: 'stands in a plan, or under a heading that says when or for whom',
    weight: 1,
    test: all(
      not(named('plainly')),
      ({ heading, file }) => file.isPlan || heading.saysWhen || heading.addressesReader,
    ),
  },
  {
    name: 'gives an order for a day or a time',
    weight: 1,
    test: all(not(isNamed), isForATime, ({ phrase }) => phrase.commands),
  },
  {
    name: 'is a step of what its heading says to do',
    weight: -2,
    test: all(not(isNamed), ({ heading, it }) => heading.isOrder && it.shape !== 'heading'),
  },
  {
    name: 'stands in a list of clicks on a screen',
    weight: -3,
    test: all(not(isNamed), ({ company }) => company.clicks > 0),
  },
  {
    name: 'stands in a file of messages',
    weight: -1,
    test: all(not(named('plainly')), ({ file }) => file.isOfMessages),
  },
  { name: 'stands under a heading of what is done', weight: -6, test: under('completed') },
  {
    name: 'stands under a heading that tells what happened',
    weight: -3,
    test: all(({ heading }) => heading.isReport, not(under('completed'))),
  },
  {
    name: 'stands under a heading of what is awaited',
    weight: -3,
    test: all(under('waiting'), not(isForReader)),
  },
  {
    name: 'stands under a heading that sums up, or asks for nothing',
    weight: -2,
    test: ({ heading }) => heading.isSummary,
  },
  {
    name: 'stands among the goals and non-goals of a design',
    weight: -8,
    test: ({ heading }) => heading.isScope,
  },
  {
    name: 'stands further below a heading of what is done',
    weight: -3,
    test: ({ heading }) => heading.isUnderDone,
  },
  { name: 'stands in a schedule', weight: -3, test: under('calendar') },
  { name: 'stands under a heading of references or rules', weight: -3, test: under('other') },
  { name: 'stands under a heading of advice', weight: -5, test: ({ heading }) => heading.isAdvice },
  {
    name: 'stands in a roadmap, or among goals or suggestions',
    weight: -4,
    test: ({ heading }) => heading.isOutlook,
  },
  { name: "stands among the agent's own steps", weight: -9, test: ({ heading }) => heading.isAgentsOwn },
  { name: 'describes an option', weight: -4, test: ({ heading }) => heading.isOption },
  { name: "stands under the name of a team's tracker", weight: -3, test: ({ heading }) => heading.isTracker },
  { name: 'follows a line that announces something else', weight: -2, test: announcesOther },
  { name: 'stands in a file that is not called a plan', weight: -3, test: isUnprompted },
  {
    name: 'stands in a file whose tool has its own syntax for tasks',
    weight: NEVER,
    test: ({ file }) => file.isStrict,
  },
];

function isCalledFor({ source, above, file }: TaskCase): boolean {
  const headingKind = headingKindOf(source, above);
  if (headingKind?.kind === 'tasks' || (above.isIntro && file.isOfTasks)) return true;
  return handsOver(source, above) || mixesOrders(source, headingKind);
}

function isWorthWeighing(task: TaskCase): boolean {
  const { it, terms } = task;
  if (isDetail(task)) return false;
  if (isCalledFor(task) || isInTodoCallout(task)) return true;
  if (it.row) return columnIsOfTasks(task) || task.company.orders >= 2;
  if (it.shape === 'heading' && it.number === '') return false;
  return task.phrase.commands || task.company.orders >= 2 || terms.is(task.phrase.label ?? '', 'task');
}

function groupOf({ it: { words, row, number, region, shape, block } }: TaskCase): object | null {
  if (words.tick.form === 'box' || words.tick.form === 'keyword') return null;
  // Chapters are read one at a time, so a chapter's heading cannot be weighed against the others.
  if (number) return region.parent?.isIntro === false ? region.parent : null;
  return row?.table ?? (block && shape === 'item' ? listOf(block) : null);
}

const isDeclared = any(named('plainly'), named('outright'));

const PEERS: Sign<Peers<TaskCase>>[] = [
  { name: 'stands in a list whose other entries are mostly tasks', weight: 3, test: mostAreItems },
  {
    name: 'stands in a list whose other entries are seldom tasks',
    weight: -2,
    test: (peers) => fewAreItems(peers) && !isDeclared(peers.facts),
  },
];

/** The weights here are guesses. The fit starts from them, and moves each only as far as the labels ask. */
export const GUESSED_TASK_EVIDENCE: Evidence<TaskCase> = {
  certain: CERTAIN,
  tiers: { sure: 7, maybe: 3 },
  isWorthWeighing,
  own: OWN_TASK_SIGNS,
  setting: [...SETTING, ...LOOKS],
  list: { groupOf, signs: PEERS },
};

export const TASK_EVIDENCE = withWeights(GUESSED_TASK_EVIDENCE, FITTED);
