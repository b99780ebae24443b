import type { Terms } from '../../../contract/terms';
import { ancestorsOf, realRegionOf, type Region } from '../../blocks/regions';
import { perFile } from '../../blocks/source';
import { toolSlotOn } from '../../candidates/decisions/answer';
import { isTitle } from '../../candidates/decisions/unit';
import { isOneOf, splitStamp } from '../../outline/fields';
import { previousFilled } from '../../outline/lines';
import { isAdvice } from '../grammar';
import type { Block } from '../../blocks/tree';
import { listOf, mostAreItems, type Peers } from '../peers';
import { all, any, not, OUR_MARK, type Evidence, type Shape, type Sign } from '../sign';
import type { DecisionCase } from './case';
import { consults, isAsked, OWN_DECISION_SIGNS, requestsChoice } from './own';

/**
 * Whether our answer mark belongs to this question: under it, under its stacked lines, or below its details.
 */
function carriesOurMark({ source, it, isAsked, questions }: DecisionCase): boolean {
  const { shape, content, block, row, from } = it;
  if (row) return /<br>\*\*[^*]+:\*\* /.test(row.cells[row.at]?.text ?? '');
  const own = shape === 'section' ? content : [...(block?.children ?? []), ...content];
  const isOurs = ({ first }: Block): boolean =>
    isOneOf(source.field(first), 'decided') && splitStamp(first.content).stamp !== null;
  // Below a second question, or below a heading that asks nothing, the mark may be another's.
  const last = own.findLast(({ first }) => !source.isNote(first));
  if (last && isOurs(last) && isAsked && questions.length === 0) return true;
  const mark = (shape === 'section' ? own.slice(0, 2) : own).find(isOurs);
  const above = mark && previousFilled(source.lines, mark.from);
  if (!above) return false;
  const between = source.lines.slice(from, above.index + 1).filter((line) => !source.isNote(line));
  return between.every((line) => (shape === 'section' ? !line.content : line.content));
}

function hasToolSlot({ source, inner, it, isCollection, isAsked, questions }: DecisionCase): boolean {
  if (it.hasMoreGroups || inner.filter(({ first }) => toolSlotOn(source, first)).length !== 1) return false;
  const asks = isAsked || it.group !== null;
  const isOneQuestion = !isCollection && !it.region.isIntro && (asks || questions.length > 0);
  return it.shape === 'section' ? isOneQuestion || it.question.length > 0 : asks;
}

function isRecordHeading(terms: Terms, { match, name, isIntro }: Region): boolean {
  if (isIntro || match?.kind === 'decisions') return false;
  return (match?.namesDecisions === true && terms.within(name, 'settled')) || terms.is(name, 'settled');
}

function isInRecord({ terms, it, headingKind, file }: DecisionCase): boolean {
  if (headingKind?.kind === 'completed') return true;
  const isFileOfRecords = file.isRecord && !file.asks && headingKind?.match.tier !== 'phrases';
  return isFileOfRecords || ancestorsOf(it.region).some((above) => isRecordHeading(terms, above));
}

function isForOthers({ terms, it: { region }, asking, file }: DecisionCase): boolean {
  const isSurelyAsked = asking !== null && asking !== 'maybe';
  const nearest = isSurelyAsked ? [region] : [region, region.parent];
  if (asking === 'maybe' && file.isForOthers) return true;
  return nearest.some((above) => above && terms.within(above.name, 'askingOthers'));
}

/** "Over to you", "For Ros" */
const isAddressed = (terms: Terms, { name, isIntro }: Region): boolean =>
  !isIntro &&
  (terms.within(name, 'reader') || (terms.starts(name, 'addressing') && /^\W*\w+ [A-Z][a-z]+$/.test(name)));

/** A bare "Should we…?" may be thinking aloud. With two sides to it, it wants an answer. */
const onlyWonders = ({ terms, sentences }: DecisionCase): boolean =>
  sentences.every((one) => terms.within(one, 'wondering') && !terms.within(one, 'either', 'reader'));

/** A question under a heading that says nothing either way. */
const asksUnderTopic = all(
  isAsked,
  ({ asking, it }) => asking === null && it.shape === 'block' && !it.region.isIntro,
  ({ file }) => !file.isForOthers,
);

/** "Questions for the meeting" may be for anyone. */
function asksItsReader({ source, terms, file }: DecisionCase): boolean {
  const name = source.fileName.replace(/[-_.]+/g, ' ');
  return file.asks && (!terms.within(name, 'questionsFor') || terms.within(name, 'reader'));
}

/** The log of a conversation: its questions were answered as it went on. */
const isTranscript = perFile(({ outline, terms }) =>
  outline.lines.some(({ content }) =>
    terms.is(/^\W{0,2}([a-z]{2,9})\W{0,2}: /i.exec(content)?.[1] ?? '', 'speaker'),
  ),
);

const CERTAIN: Shape<DecisionCase>[] = [
  {
    name: "is in a tool's own syntax for a question",
    test: ({ it }) => it.shape === 'fenced' || it.shape === 'inline',
  },
  { name: "has a tool's own place for the answer", test: hasToolSlot },
  { name: OUR_MARK, test: carriesOurMark },
  {
    name: 'is a question with labelled options',
    test: all(
      isAsked,
      ({ it }) => it.group?.explicit === true && !it.hasMoreGroups,
      (decision) => !isInRecord(decision),
    ),
  },
];

/** Whether a block has a title. A list item needs a bold title with more words after it. */
const hasTitle = (block: Block): boolean =>
  isTitle(block) ||
  (block.type === 'item' && !block.parent && /^\*\*[^*]+[^*:：]\*\* \S/.test(block.first.content));

const SETTING: Sign<DecisionCase>[] = [
  {
    name: 'stands under a heading that asks for decisions',
    weight: 5,
    test: ({ asking }) => asking === 'near',
  },
  {
    name: 'has a title of its own under such a heading',
    weight: 1,
    test: ({ asking, it: { block, shape } }) =>
      asking === 'near' && (shape === 'section' || (block !== null && hasTitle(block))),
  },
  { name: 'stands further below such a heading', weight: 3, test: ({ asking }) => asking === 'far' },
  {
    name: 'is a section of a file that asks for decisions',
    weight: 4,
    test: ({ asking }) => asking === 'file',
  },
  {
    name: 'stands under a heading that may ask, or may be a record',
    weight: 2,
    test: ({ asking }) => asking === 'maybe',
  },
  {
    name: 'asks under a heading that speaks to the reader',
    weight: 2,
    test: all(
      isAsked,
      ({ terms, it, asking }) =>
        asking !== 'near' && [it.region, realRegionOf(it.region)].some((above) => isAddressed(terms, above)),
    ),
  },
  {
    name: 'asks in a plan, or under a bare Questions',
    weight: 1,
    test: all(
      isAsked,
      ({ file, asking, headingKind }) =>
        asking !== null && (file.isPlan || headingKind?.match.extent === 'whole'),
    ),
  },
  {
    name: 'is put to the reader of a plan',
    weight: 2,
    test: all(
      any(
        all(consults, not(onlyWonders)),
        requestsChoice,
        all(isAsked, ({ it }) => it.group?.isCued === true),
      ),
      ({ source, file, asking }) => file.isPlan && asking === null && !isTranscript(source),
    ),
  },
  {
    name: 'asks in a file that asks its reader for decisions',
    weight: 3,
    test: all(asksUnderTopic, asksItsReader),
  },
  {
    name: 'asks in another file of questions or decisions',
    weight: 1,
    test: all(asksUnderTopic, ({ file }) => file.namesDecisions || file.asks, not(asksItsReader)),
  },
  {
    name: 'stands under a heading of advice or examples',
    weight: -2,
    test: ({ source, it, asking }) =>
      asking !== 'near' && it.shape !== 'section' && isAdvice(source, it.region.name),
  },
  { name: 'stands in a record of decisions', weight: -8, test: isInRecord },
  { name: 'stands among questions for someone else, or for thought', weight: -4, test: isForOthers },
  {
    name: 'stands in a file whose tool has its own syntax for questions',
    weight: -4,
    test: ({ file, asking }) => file.isStrict && asking !== 'near',
  },
];

function groupOf({ it: { shape, row, block, region } }: DecisionCase): object | null {
  if (shape === 'section') return region.parent?.isIntro === false ? region.parent : null;
  return row?.table ?? (block?.type === 'item' ? listOf(block) : null);
}

const PEERS: Sign<Peers>[] = [
  { name: 'stands in a list whose other entries are mostly decisions', weight: 1, test: mostAreItems },
];

export const DECISION_EVIDENCE: Evidence<DecisionCase> = {
  certain: CERTAIN,
  own: OWN_DECISION_SIGNS,
  setting: SETTING,
  list: { groupOf, signs: PEERS },
};
