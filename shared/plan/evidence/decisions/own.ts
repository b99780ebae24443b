import { isPlaceholder, saysNone } from '../../blocks/inline/text-tests';
import { isProse, type Block } from '../../blocks/tree';
import { isMark } from '../../candidates/decisions/answer';
import { lastClause } from '../../candidates/decisions/asking';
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

function isTask({ source, terms, it, headingKind }: DecisionCase): boolean {
  const { order, title } = phraseOf(source, it.plain);
  return headingKind?.kind === 'tasks' && order !== null && !terms.starts(title, 'asking');
}

function isSettled({ source, terms, inner, it: { row, plain } }: DecisionCase): boolean {
  if (row) return row.table.header.cells.some(({ text }) => terms.is(text, 'decided'));
  const statuses = inner.map(({ first }) => source.field(first)).filter((field) => isOneOf(field, 'status'));
  return terms.is(plain, 'settled') || statuses.some(({ value }) => terms.starts(value, 'settled'));
}

/**
 * Whether a section such as "Open questions" lists its questions as entries, so that its heading is not one
 * itself.
 */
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
function isAskedFurtherDown({
  terms,
  it: { group, content, region },
  questions,
  asking,
}: DecisionCase): boolean {
  if (!group) return false;
  const isInItem = content.some(
    ({ type, from, to }) => type === 'item' && from < group.from && group.from < to,
  );
  const isTopic = asking === null || asking === 'maybe' || region.heading?.level === 1;
  const isOnOwnLine =
    group.before !== undefined && !(terms.is(group.before, 'decision') && !content.some(isTitle));
  return isTopic && (isInItem || isOnOwnLine || questions.some(({ from }) => from < group.from));
}

function headsOtherThings({ source, it, inner }: DecisionCase): boolean {
  const isFileTitle = it.region.isIntro || it.region.heading?.level === 1;
  const opensWithQuestion = isOneOf(source.field(inner[0]?.first), 'question');
  return isFileTitle || !inner.some(isProse) || (inner.some(({ box }) => box) && !opensWithQuestion);
}

function headsOtherKind({ terms, it: { region }, asking }: DecisionCase): boolean {
  const isNamed =
    region.match !== null && region.match.kind !== 'decisions' && region.match.extent === 'whole';
  const isReport =
    terms.starts(region.name, 'guide', 'logbook') || terms.ends(region.name, 'logbook', 'status');
  return asking === 'file' && (isNamed || isReport);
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

/**
 * Whether the text answers its own question: "How often should I check? Daily." Under a heading that asks, it
 * is a reason instead.
 */
function answersItself(decision: DecisionCase): boolean {
  const { asked, asking, it, terms } = decision;
  const after = /[?？][\s*_]*([^?？]*)$/.exec(asked)?.[1]?.replace(/^[—–→:=>\s-]+/, '') ?? '';
  if (consults(decision) && !terms.starts(after, 'yesAndNo')) return false;
  const isUnasked = asking === null || /^\S+\?$/.test(it.region.name);
  return isUnasked && !it.group && /^[\w\u3040-\ud7af]/.test(after) && !terms.within(after, 'writer');
}

/** One of its questions opens with "Shall I", "Do you want" or the like. In "Ask Otto: shall we?" it is for someone else. */
export function consults({ source, terms, sentences, isAsked, it }: DecisionCase): boolean {
  const isDirect = (sentence: string): boolean => {
    const opensTitled =
      terms.opens(lastClause(sentence), 'consulting') && phraseOf(source, sentence).order === null;
    return (
      opensTitled ||
      terms.opens(sentence.replace(/^[\d.)\s]+/, ''), 'consulting') ||
      terms.within(sentence, 'requesting')
    );
  };
  // A long speech in bold is a line of a transcript.
  return isAsked && !/^\*\*[^*]{200}/.test(it.texts[0] ?? '') && sentences.some(isDirect);
}

/** "I need you to decide whether…" or "Your call: renew or move." */
const requests = ({ isAsked, sentences, it }: DecisionCase): boolean =>
  !isAsked && it.shape === 'block' && sentences.length > 0;

export const requestsChoice = (decision: DecisionCase): boolean =>
  requests(decision) && decision.sentences.some((one) => decision.terms.within(one, 'either', 'yesOrNo'));

/** A column called only "Decision" may be a record. */
function isInAskingColumn({ terms, it: { row } }: DecisionCase): boolean {
  return row !== null && terms.within(row.table.header.cells[row.at]?.text ?? '', 'requesting');
}

const isStatement = all(not(isAsked), not(hasOptions));

export const OWN_DECISION_SIGNS: Sign<DecisionCase>[] = [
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
    test: all(not(isCollection), not(requests), isLabelledAsOne),
  },
  { name: 'asks for a decision without a question mark', weight: 5, test: requests },
  { name: 'stands in a column of decisions needed', weight: 4, test: isInAskingColumn },
  {
    name: 'names two sides in such a column',
    weight: 2,
    test: all(isInAskingColumn, ({ terms, asked }) => terms.within(asked, 'either')),
  },
  {
    name: 'has a list or table that is set out as a choice',
    weight: 2,
    test: ({ it: { group } }) => group?.implied === true && group.isCued === true,
  },
  {
    name: 'has boxes behind a label such as Decision or Approve',
    weight: 2,
    test: ({ terms, it: { group } }) => terms.is(group?.before ?? '', 'decision', 'decided', 'yesAndNo'),
  },
  { name: 'has options that you named', weight: 20, test: ({ it }) => it.group?.isByUser === true },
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
  { name: 'is an order', weight: -3, test: all(isStatement, not(isCollection), not(requests), isOrder) },
  {
    name: 'has a heading such as Summary or How to',
    weight: -3,
    test: all(isSection, isStatement, not(isCollection), not(hasNumber), headsOtherKind),
  },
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
    test: all(not(isAsked), not(requests), ({ it }) => it.block?.parent?.type === 'item'),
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
