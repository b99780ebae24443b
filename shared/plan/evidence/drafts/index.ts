import { isCode, isEnclosed } from '../../candidates/drafts/body';
import { isSentences } from '../../candidates/drafts/bounds';
import { isOneOf, splitStamp } from '../../outline/fields';
import { nextFilled } from '../../outline/lines';
import { all, any, not, OUR_MARK, type Evidence, type Shape, type Sign } from '../sign';
import { headingKindOf } from '../heading-kind';
import { has, isCalledDraft, titlesMessage, type DraftCase } from './case';
import { endsAsLetter, isBareProse, isGreeted, isHeaded, OWN_DRAFT_SIGNS } from './own';

const OUR_STAMP = /^\d{4}-\d\d-\d\d \d\d:\d\d [\w+:-]+(?:$| [—-] ts )/;

function carriesOurMark({ source, it }: DraftCase): boolean {
  return it.tail.some((line) => {
    const field = source.field(line);
    if (isOneOf(field, 'note')) return splitStamp(field.value).stamp !== null;
    return isOneOf(field, 'sent', 'skipped') && OUR_STAMP.test(field.value);
  });
}

function saysWhere(draft: DraftCase): boolean {
  const { boundedBy, fields } = draft.it;
  return has(draft, 'sendTo') && (boundedBy !== 'prose' || fields.some(({ bold }) => bold));
}

/** Whether a text is the file's introduction: it is under the title, and sections or a rule follow. */
function opensFile({ source, it: { region, to, inherited } }: DraftCase): boolean {
  const goesOn = region.children.length > 0 || source.lines[nextFilled(source.lines, to)]?.role === 'rule';
  return (region.heading?.level ?? 1) === 1 && goesOn && inherited.length === 0;
}

/** A brief may open with "Good morning", and go on with its sections. */
function greetsReader({ it: { region, body }, file, heading }: DraftCase): boolean {
  const isOpening = (region.heading?.level ?? 1) === 1 && region.children.length > 0;
  const isExpected = isEnclosed(body) || heading !== null || file.isOfMessages;
  return !isExpected && (isOpening || file.isPlan);
}

const isWholeFile = ({ source, it }: DraftCase): boolean =>
  source.outline.headings.length <= 1 &&
  it.region.isIntro &&
  nextFilled(source.lines, it.frameEnd) >= it.to - it.tail.length &&
  it.plain.length > 80;

const CERTAIN: Shape<DraftCase>[] = [
  { name: 'stands between markers', test: ({ it }) => it.boundedBy === 'markers' },
  { name: 'says where to send it', test: saysWhere },
  { name: OUR_MARK, test: all(carriesOurMark, not(isBareProse)) },
  {
    name: 'is labelled as a draft, and fenced',
    test: all(isCalledDraft, ({ it }) => it.body.fence !== null),
  },
];

const under = (heading: DraftCase['heading']) => (draft: DraftCase) => draft.heading === heading;

const SETTING: Sign<DraftCase>[] = [
  { name: 'stands under a heading of drafts', weight: 5, test: under('drafts') },
  {
    name: 'has a title such as "Tweet" among them',
    weight: 1,
    test: all(
      under('drafts'),
      ({ source, it }) =>
        headingKindOf(source, it.region.parent)?.kind === 'drafts' && titlesMessage(source, it.region),
    ),
  },
  { name: 'stands further below a heading of drafts', weight: 3, test: under('far') },
  { name: 'has a title such as "Post 2" or "Cold email"', weight: 4, test: under('title') },
  {
    name: 'is set apart under such a title',
    weight: 1,
    test: all(under('title'), ({ it }) => isEnclosed(it.body)),
  },
  {
    name: 'has a title that ends in Draft',
    weight: 2,
    test: all(any(under('title'), under('drafts')), isBareProse, ({ terms, it }) =>
      terms.ends(it.region.name, 'reply'),
    ),
  },
  { name: 'stands one level below such a title', weight: 2, test: under('series') },
  { name: 'stands under a heading with a word for a message', weight: 1, test: under('word') },
  {
    name: 'stands in a file of drafts or messages',
    weight: 2,
    test: all(not(under('drafts')), ({ file }) => file.isOfMessages),
  },
  {
    name: 'is sentences in a fence, in such a file',
    weight: 2,
    test: all(
      under(null),
      not(isHeaded),
      ({ file, it, opening }) =>
        file.isOfMessages && it.body.fence !== null && !isCode(it.body) && isSentences(opening),
    ),
  },
  {
    name: 'is all that such a file holds',
    weight: 3,
    test: all(isWholeFile, not(under('drafts')), ({ file }) => file.isOfMessages),
  },
  {
    name: 'stands under a heading of notes or advice',
    weight: -3,
    test: all(
      not(isHeaded),
      not(isGreeted),
      ({ terms, it: { region } }) =>
        !region.isIntro &&
        !terms.starts(region.name, 'message') &&
        (terms.starts(region.name, 'remark') || terms.ends(region.name, 'tally', 'logbook')),
    ),
  },
  {
    name: 'is the opening of a file that goes on',
    weight: -5,
    test: all(not(isHeaded), not(isGreeted), opensFile),
  },
  {
    name: 'greets the reader of a plan',
    weight: -6,
    test: all(not(isHeaded), isGreeted, not(endsAsLetter), greetsReader),
  },
  {
    name: 'stands among decisions',
    weight: -3,
    test: all(isBareProse, ({ source, it }) => headingKindOf(source, it.region)?.kind === 'decisions'),
  },
  {
    name: 'is prose that opens a collection',
    weight: -4,
    test: all(isBareProse, ({ it }) => it.region.children.some(({ heading }) => heading?.level !== 7)),
  },
];

export const DRAFT_EVIDENCE: Evidence<DraftCase> = {
  certain: CERTAIN,
  own: OWN_DRAFT_SIGNS,
  setting: SETTING,
};
