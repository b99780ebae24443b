import {
  isNumberedTitle,
  isPlaceholder,
  isQuestion,
  saysNone,
  wordCount,
} from '../../blocks/inline/text-tests';
import type { Block } from '../../blocks/tree';
import { isOneOf } from '../../outline/fields';
import { isNumbered } from '../../outline/lines';
import { all, NEVER, not, type Sign } from '../sign';
import { namesCollection } from '../heading-kind';
import type { TaskCase } from './case';
import { followsBoxes, isGroupLabel, isOrder } from './company';
import { namesStage } from './heading-words';
import { hasColourForBox } from './look';

const isHeading = ({ it }: TaskCase): boolean => it.shape === 'heading';

const commands = ({ phrase }: TaskCase): boolean => phrase.commands;

const tells = ({ phrase }: TaskCase): boolean => phrase.isFact;

function hasNumber({ it, terms }: TaskCase): boolean {
  if (it.shape === 'item') return isNumbered(it.first);
  return it.shape !== 'row' && (it.number !== '' || isNumberedTitle(it.plain, terms));
}

/** A few words, or a title that is set off from the rest. */
function isBrief({ it, phrase }: TaskCase): boolean {
  const hasBoldTitle = /^\W*\*\*/.test(it.words.texts[0] ?? '');
  return (
    it.shape !== 'line' &&
    wordCount(hasBoldTitle || it.row ? phrase.title : it.plain.replace(/\(.*?\)|\S*\/\S*/g, '')) <= 12
  );
}

export function isDetail({ source, it: { block } }: TaskCase): boolean {
  return block?.parent?.type === 'item' && !isGroupLabel(source, block.parent);
}

/** "- Morning:" with nothing under it names the entries that follow. */
function isBareLabel({ source, it: { shape, plain, block } }: TaskCase): boolean {
  if (shape !== 'item' || !/[:：]$/.test(plain)) return false;
  return block?.children.every(({ first }) => source.isNote(first)) ?? false;
}

const columnName = ({ it: { row } }: TaskCase): string =>
  row?.table.header.cells[row.columns.text]?.text ?? '';

export const columnIsOfTasks = (task: TaskCase): boolean =>
  task.terms.is(columnName(task), 'task', 'taskColumn');

function isRowOfOther(task: TaskCase): boolean {
  return task.it.row !== null && !columnIsOfTasks(task) && !task.terms.is(columnName(task), 'itemColumn');
}

function isTimetableRow({ it: { row }, terms }: TaskCase): boolean {
  return (
    row !== null && row.columns.status < 0 && terms.is(row.table.header.cells[0]?.text ?? '', 'occasion')
  );
}

function isFactSheet({ it: { row }, terms }: TaskCase): boolean {
  if (row?.table.header.cells.length !== 2) return false;
  const [name = '', value = ''] = row.table.header.cells.map(({ text }) => text);
  return !terms.is(name, 'task') && (name + value === '' || terms.is(value, 'valueColumn'));
}

function hasKnownLabel({ source, terms, it }: TaskCase): boolean {
  const field = it.row || it.shape === 'heading' ? null : source.field(it.first);
  // "SENT: the invoice" starts with a mark.
  if (it.words.tick.form === 'text' && it.words.tick.mark?.lead) return false;
  if (!field?.term || /\d/.test(field.label)) return false;
  return !terms.is(field.label, 'task', 'done') && !isOneOf(field, 'question', 'sendTo');
}

function isTimed({ phrase, it: { row } }: TaskCase): boolean {
  return phrase.isTimed || /^\W*\d\d?(?::\d\d|\s?[ap]m)/i.test(row?.cells[0]?.text ?? '');
}

/** "BRW-44 — Replace the gasket (Wilhelmina)" */
const isAssigned = ({ it }: TaskCase): boolean =>
  /^\W*[A-Z]{2,}-\d+\b.*\(@?[A-Z][a-zà-ÿ]+(?: [A-Z][\w.]+)?\)$/.test(it.plain);

export const isInTodoCallout = ({ it }: TaskCase): boolean =>
  /^\[!todo/i.test(it.block?.parent?.first.content ?? '');

function headsTasks(task: TaskCase): boolean {
  const {
    source,
    it: { region },
  } = task;
  if (region.isIntro || task.below.some(({ box }) => box)) return true;
  if (!hasNumber(task) && task.below[0]?.type === 'item' && isNumbered(task.below[0].first)) return true;
  if (region.match?.kind === 'decisions' && !hasNumber(task) && !commands(task)) return true;
  const isOrder = task.phrase.order === 'sure' && region.match?.extent !== 'whole';
  return (
    !isOrder && task.it.number === '' && namesCollection(source, region) && region.match?.extent !== 'words'
  );
}

function headsOrders({ source, below, it }: TaskCase): boolean {
  return wordCount(it.plain) < 3 && below.some((block) => block.type === 'item' && isOrder(source, block));
}

export const OWN_TASK_SIGNS: Sign<TaskCase>[] = [
  { name: 'is an order', weight: 3, test: ({ phrase }) => phrase.order === 'sure' },
  {
    name: 'starts with a word that may be an order',
    weight: 2,
    test: ({ phrase }) => phrase.order === 'likely',
  },
  { name: 'has an order after its title', weight: 2, test: ({ phrase }) => phrase.laterOrder },
  { name: 'is a short phrase, as on a list', weight: 1, test: all(isBrief, not(commands), not(tells)) },
  { name: 'is numbered', weight: 2, test: hasNumber },
  {
    name: 'stands in a list that is mostly orders',
    weight: 2,
    test: ({ company }) => company.orders >= 2 && company.orders * 2 >= company.size,
  },
  {
    name: 'stands among bullets that are all orders',
    weight: 2.5,
    test: all(not(hasNumber), ({ company }) => company.orders >= 2 && company.orders === company.size),
  },
  {
    name: 'says that it is due or needed',
    weight: 1,
    test: ({ terms, it }) => terms.within(it.plain, 'urgency'),
  },
  {
    name: 'is labelled as a task',
    weight: 4,
    test: ({ terms, phrase }) => terms.is(phrase.label ?? '', 'task'),
  },
  { name: 'stands in a column that is headed as tasks', weight: 3, test: columnIsOfTasks },
  {
    name: 'stands in a column that is headed Task itself',
    weight: 2,
    test: (task) => task.terms.is(columnName(task), 'taskColumn'),
  },
  { name: 'stands in a table that says when or in what case', weight: -3, test: isTimetableRow },
  {
    name: 'stands in a table of other things',
    weight: -2,
    test: all(isRowOfOther, not(commands), ({ heading }) => !heading.commands),
  },
  {
    name: 'says how long it takes',
    weight: 1,
    test: ({ it }) =>
      /[(（~ ]\d{1,3}(?:[-–]\d+)? ?(?:m|min\w*|h|hrs?|hours?|分|분)[)）]|\(~?\d+ min/.test(it.plain),
  },
  {
    name: 'has a status beside it',
    weight: 1,
    test: ({ it: { row } }) => row !== null && row.columns.status >= 0,
  },
  {
    name: 'is a label with a value',
    weight: -1,
    test: all(({ phrase, it }) => phrase.label !== null && !it.row, not(commands)),
  },
  { name: 'has a label such as From, Why or Status', weight: -8, test: hasKnownLabel },
  { name: 'says how something is', weight: -3, test: ({ phrase }) => phrase.tells.isStatement },
  { name: 'goes on to say how things stand', weight: -1, test: ({ phrase }) => phrase.tells.restTells },
  { name: 'reports what happened', weight: -4, test: ({ phrase }) => phrase.tells.isReport },
  { name: 'reports what happened, behind a label', weight: -3, test: ({ phrase }) => phrase.restReports },
  { name: 'tells what someone did', weight: -3, test: ({ phrase }) => phrase.narrates },
  {
    name: 'says that nothing is needed',
    weight: -5,
    test: all(({ terms, it }) => terms.within(it.plain, 'needsNothing'), not(commands)),
  },
  {
    name: 'gives a figure',
    weight: -2,
    test: all(
      ({ it }) => /^(?:[^:：]{1,40}[:：] )?[~$€£]?\d+(?:[,.]\d+)*[%kKM]?(?: |$)/.test(it.plain),
      not(commands),
    ),
  },
  {
    name: 'has a condition for its title',
    weight: -4,
    test: ({ terms, phrase, it }) =>
      terms.starts(phrase.title, 'condition') &&
      !phrase.title.includes(',') &&
      !terms.within(phrase.title, 'spareTime') &&
      it.shape !== 'heading',
  },
  {
    name: 'says what its writer does',
    weight: -4,
    test: ({ terms, phrase }) =>
      terms.starts(phrase.title, 'writer') && !terms.within(phrase.title, 'urgency'),
  },
  { name: 'says to wait', weight: -5, test: ({ terms, phrase }) => terms.starts(phrase.title, 'awaiting') },
  { name: 'starts with a name from code', weight: -2, test: ({ it }) => /^\W*[A-Za-z]+_\w/.test(it.plain) },
  {
    name: 'stands in a list that is mostly facts',
    weight: -1,
    test: all(({ company }) => company.facts >= 2 && company.facts * 2 >= company.size, not(commands)),
  },
  { name: 'starts with a time of day', weight: -6, test: isTimed },
  { name: 'is a question', weight: -4, test: ({ phrase }) => isQuestion(phrase.title) },
  { name: 'is a quotation', weight: -4, test: ({ it }) => /^["“「]/.test(it.plain) },
  { name: "is a ticket with someone's name on it", weight: -6, test: isAssigned },
  { name: 'is a paragraph', weight: -2, test: ({ it }) => it.shape === 'line' },
  { name: 'is a heading with no number', weight: -3, test: all(isHeading, not(hasNumber)) },
  {
    name: 'is the heading of a phase',
    weight: -5,
    test: all(isHeading, ({ source, it }) => namesStage(source, it.region.name)),
  },
  {
    name: 'is a short heading over a list of orders',
    weight: -6,
    test: all(isHeading, not(commands), headsOrders),
  },
  { name: 'is a detail of another entry', weight: NEVER, test: isDetail },
  { name: 'stands in a quote', weight: -4, test: all(({ it }) => it.first.quote > 0, not(isInTodoCallout)) },
  {
    name: 'is a remark below boxes',
    weight: -8,
    test: all(({ it }) => it.shape === 'item' && followsBoxes(it.block as Block), not(commands)),
  },
  { name: 'is a bare label for the entries below it', weight: NEVER, test: all(isBareLabel, not(commands)) },
  { name: 'has a square that is a colour, and no box', weight: -8, test: hasColourForBox },
  { name: 'stands in a table of facts', weight: -8, test: isFactSheet },
  {
    name: 'is the label of a group',
    weight: NEVER,
    test: ({ source, it: { block } }) => block !== null && isGroupLabel(source, block),
  },
  { name: 'heads a list of its own', weight: NEVER, test: all(isHeading, headsTasks) },
  { name: 'is only a date or a figure', weight: NEVER, test: ({ it }) => !/\p{L}/u.test(it.plain) },
  {
    name: 'is a blank, or says that there is nothing',
    weight: NEVER,
    test: ({ terms, it }) => isPlaceholder(it.plain, terms) || saysNone(it.plain, terms),
  },
];
