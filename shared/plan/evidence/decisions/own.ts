import { isPlaceholder, saysNone } from '../../blocks/inline/wording';
import { isProse, type Block } from '../../blocks/tree';
import { isMark } from '../../candidates/decisions/answer';
import { isRemark, isTitle } from '../../candidates/decisions/unit';
import { isOneOf } from '../../outline/fields';
import { isNumbered, textOf } from '../../outline/lines';
import { hasOptionLetter } from '../grammar';
import { phraseOf } from '../phrase';
import { all, any, NEVER, not, type Sign } from '../sign';
import type { DecisionCase } from './case';

export const isAsked = (decision: DecisionCase): boolean => decision.isAsked;
const isSection = ({ it }: DecisionCase): boolean => it.shape === 'section';
const isCollection = (decision: DecisionCase): boolean => decision.isCollection;
const hasOptions = ({ it }: DecisionCase): boolean => it.group !== null;

function hasNumber({ it: { shape, first, plain } }: DecisionCase): boolean {
  return (
    (shape === 'block' && isNumbered(first)) ||
    /^\W*(?:\S{1,8} )?(?:[A-Z]{1,2}-?)?\d{1,2}(?:[.:)]| [—–·-])|^[①-⑳]/.test(plain)
  );
}

/** A list item, a row, or a title with something under it. */
function isEntry({ it: { shape, block, content }, inner }: DecisionCase): boolean {
  if (shape === 'section') return inner.length > 0;
  if (!block || block.type !== 'paragraph') return true;
  const isAllBold = /^\*\*[^*]+\*\*$/.test(block.first.content);
  return isTitle(block) && (!isAllBold || (content.length > 0 && !/[.!]\W*$/.test(block.first.content)));
}

function isLabelledAsOne({ source, terms, it, isAsked }: DecisionCase): boolean {
  const label = phraseOf(source, it.plain).label?.replace(/\d/g, '').trim() ?? '';
  const offersChoice = isAsked || terms.within(it.plain, 'either') || !terms.is(label, 'decision');
  return (
    label.length > 1 && offersChoice && terms.is(label, 'question', 'decision') && !terms.is(label, 'verb')
  );
}

function isOrder({ source, terms, it }: DecisionCase): boolean {
  return phraseOf(source, it.plain).order === 'sure' && !terms.starts(it.plain, 'asking');
}

function isTask({ source, terms, it, standing }: DecisionCase): boolean {
  const { order, title } = phraseOf(source, it.plain);
  return standing?.kind === 'tasks' && order !== null && !terms.starts(title, 'asking');
}

function isSettled({ source, terms, inner, it: { row, plain } }: DecisionCase): boolean {
  if (row) return row.table.header.cells.some(({ text }) => terms.is(text, 'decided'));
  const statuses = inner.map(({ first }) => source.field(first)).filter((field) => isOneOf(field, 'status'));
  return terms.is(plain, 'settled') || statuses.some(({ value }) => terms.starts(value, 'settled'));
}

/** Under "Open questions", lists, tables and titles are the questions, and the heading is none. */
function listsEntries({ source, it: { content, group, region, to }, questions }: DecisionCase): boolean {
  const entries = content.filter(({ first, from }) => !isMark(source, first) && from < (group?.from ?? to));
  const isEntryOfItsOwn = (block: Block): boolean =>
    block.box !== null || isTitle(block) || (!group && block.type !== 'paragraph');
  const hasSubsections = region.children.some(({ from }) => from > to);
  if ((group?.implied && source.line(group.from).marker) || group?.before !== undefined) return true;
  return (
    entries.some(isEntryOfItsOwn) ||
    questions.some(({ from }) => from < (group?.from ?? to)) ||
    (!group && hasSubsections)
  );
}

function listsQuestions({ questions, recommendations }: DecisionCase): boolean {
  return (
    recommendations !== 1 && questions.filter(({ type, parent }) => type === 'item' && !parent).length > 1
  );
}

/** The paragraph or list item that the options follow is a better question than a heading that asks nothing. */
function isAskedFurtherDown({ it: { group, content, region }, questions, asking }: DecisionCase): boolean {
  if (!group) return false;
  const isInItem = content.some(
    ({ type, from, to }) => type === 'item' && from < group.from && group.from < to,
  );
  const isTopic = asking === null || asking === 'maybe' || region.heading?.level === 1;
  return (
    isTopic && (isInItem || group.before !== undefined || questions.some(({ from }) => from < group.from))
  );
}

function headsOtherThings({ it, inner }: DecisionCase): boolean {
  const isFileTitle = it.region.isIntro || it.region.heading?.level === 1;
  return isFileTitle || !inner.some(isProse) || inner.some(({ box }) => box);
}

const headsOnlySections = ({ it, inner }: DecisionCase): boolean =>
  inner.length === 0 && it.region.children.length > 0;

function saysNothing({ terms, it, inner }: DecisionCase): boolean {
  const isEmptySection =
    it.shape === 'section' &&
    inner.length <= 2 &&
    saysNone(textOf([...(inner[0]?.lead ?? [])]) || '?', terms);
  return isEmptySection || isPlaceholder(it.plain, terms) || saysNone(it.plain, terms);
}

/** "How often should I check? Daily." Where a heading asks, what follows is the reason for asking. */
function answersItself({ asked, asking, it, terms }: DecisionCase): boolean {
  const after = /[?？][^\w(]*([^?？]*)$/.exec(asked)?.[1] ?? '';
  const isUnasked = asking === null || /^\S+\?$/.test(it.region.name);
  return isUnasked && !it.group && /^[\w\u3040-\ud7af]/.test(after) && !terms.within(after, 'writer');
}

const isStatement = all(not(isAsked), not(hasOptions));

export const OWN_SIGNS: Sign<DecisionCase>[] = [
  { name: 'is a question', weight: 3, test: isAsked },
  {
    name: 'has a question below its title',
    weight: 2,
    test: all(not(isAsked), ({ it, questions }) => it.block?.type !== 'item' && questions.length > 0),
  },
  {
    name: "asks for the reader's word",
    weight: 2,
    test: all(isAsked, ({ terms, asked }) => terms.within(asked, 'consulting')),
  },
  {
    name: 'is labelled as a question or a decision',
    weight: 3,
    test: all(not(isCollection), isLabelledAsOne),
  },
  {
    name: 'starts with a word of choosing',
    weight: 1,
    test: ({ terms, source, it }) =>
      terms.opens(phraseOf(source, it.plain).title, 'choosing') ||
      (it.group !== null && terms.within(it.plain, 'choosing', 'options')),
  },
  { name: 'has options that are labelled as such', weight: 5, test: ({ it }) => it.group?.explicit === true },
  {
    name: 'has lettered options',
    weight: 3,
    test: ({ it: { group } }) => group?.explicit === false && !group.implied,
  },
  {
    name: 'has a box for each option',
    weight: 1,
    test: ({ it: { group } }) => group?.options.every(({ box }) => box) === true,
  },
  { name: 'has a recommendation', weight: 2, test: ({ recommendations }) => recommendations > 0 },
  { name: 'is set out as one entry', weight: 1, test: isEntry },
  { name: 'is numbered', weight: 1, test: hasNumber },
  {
    name: 'has a label such as Why or Status',
    weight: -8,
    test: ({ source, it }) => it.shape === 'block' && isRemark(source, it.block as Block),
  },
  { name: 'answers itself', weight: -3, test: all(isAsked, answersItself) },
  {
    name: 'has options that are ways to do one thing, with commands',
    weight: -3,
    test: all(
      not(isAsked),
      ({ it, inner }) => it.group !== null && inner.some(({ type }) => type === 'fence'),
    ),
  },
  { name: 'is an order', weight: -3, test: all(isStatement, not(isCollection), isOrder) },
  {
    name: 'is a task that can be done in several ways',
    weight: -3,
    test: all(not(isAsked), hasOptions, isTask),
  },
  {
    name: 'is itself an option',
    weight: -4,
    test: all(
      isSection,
      isStatement,
      ({ it, asking }) => asking !== 'near' && hasOptionLetter(it.region.name),
    ),
  },
  {
    name: 'is a detail of another entry',
    weight: -4,
    test: all(not(isAsked), ({ it }) => it.block?.parent?.type === 'item'),
  },
  { name: 'stands in a quote', weight: -2, test: ({ it }) => it.first.quote > 0 },
  { name: 'is said to be settled', weight: -8, test: isSettled },
  {
    name: 'heads decisions of its own',
    weight: NEVER,
    test: all(
      isSection,
      any(
        ({ it }) => it.hasMoreGroups,
        all(isCollection, listsEntries),
        all(isStatement, listsQuestions),
        all(not(isAsked), isAskedFurtherDown),
      ),
    ),
  },
  {
    name: 'only heads other things',
    weight: NEVER,
    test: all(isSection, any(all(isStatement, headsOtherThings), headsOnlySections)),
  },
  { name: 'is a blank, or says that there is nothing', weight: NEVER, test: saysNothing },
];
