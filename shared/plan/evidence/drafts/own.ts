import { readBox } from '../../blocks/inline/box';
import { plainOf } from '../../blocks/inline/plain';
import { isPlaceholder, isQuestion, saysNone, wordCount } from '../../blocks/inline/text-tests';
import { readLineHeading } from '../../blocks/line-headings';
import { isCode, isEnclosed } from '../../candidates/drafts/body';
import { isSentences, quotedNoteAt } from '../../candidates/drafts/bounds';
import { isClass, opensWithName, signsOff } from '../../candidates/drafts/classes';
import { offersMessage, saysItWentOut } from '../../candidates/drafts/lead-in';
import { isOneOf, readField } from '../../outline/fields';
import { nextFilled, withContent, type Line } from '../../outline/lines';
import { phraseOf } from '../phrase';
import { all, any, NEVER, not, type Sign } from '../sign';
import { namesCollection } from '../heading-kind';
import { has, isCalledDraft, isSeriesOfLetters, type DraftCase } from './case';
import { RECEIVED_SIGNS } from './received';

const QUERY = /^(?:mermaid|dataview(?:js)?|tasks|query|base|sql|graphql|plantuml|dot|math|chart)\b/i;

export const isHeaded = (draft: DraftCase): boolean => draft.isHeaded;
export const isGreeted = (draft: DraftCase): boolean => draft.isGreeted;
export const isBareProse = ({ it, isHeaded }: DraftCase): boolean => it.boundedBy === 'prose' && !isHeaded;
const isSetApart = ({ it: { body } }: DraftCase): boolean => isEnclosed(body) || body.suffix !== '';

function isCalledMessage({ terms, label, it }: DraftCase): boolean {
  return it.opener !== null || (wordCount(label) <= 12 && terms.within(label, 'message'));
}

const startsWithName = ({ source, opening }: DraftCase): boolean => opensWithName(source, opening);
const isOffered = ({ terms, lead, opening }: DraftCase): boolean =>
  offersMessage(terms, lead) && isSentences(opening);
const wentOut = ({ terms, lead, it }: DraftCase): boolean => saysItWentOut(terms, it.opener?.label ?? lead);
const isIntroduced = all(isSetApart, any(isOffered, wentOut));
const isQuotedNote = ({ source, it }: DraftCase): boolean =>
  quotedNoteAt(source, source.lines[it.room.from]) !== null;

/** In any language, a few words and a comma above a name end a letter. */
export function endsAsLetter({ texts }: DraftCase): boolean {
  const [closing = '', name = ''] = texts.slice(2).slice(-2);
  return /^[^,]{2,30},$/.test(closing) && /^\p{Lu}[^.:!?]{0,30}$/u.test(name);
}

function isSalutation(draft: DraftCase): boolean {
  const [first = '', second] = draft.texts;
  const isKnown = draft.terms.opens(first, 'greeting') || endsAsLetter(draft);
  return second !== undefined && /^.{1,40}[,，、:]$/.test(first) && isKnown;
}

function isSigned(draft: DraftCase): boolean {
  const closing = draft.texts.slice(1).slice(-8);
  return endsAsLetter(draft) || closing.some((text) => signsOff(draft.source, text));
}

/** Hashtags, a link on a line of its own at the end, or a blank for a name. */
function hasMarksOfPost({ texts, it }: DraftCase): boolean {
  const endsInLink = /(?:https?:\/\/|\[\w* ?link\]|\w\.(?:com|app|io|org)\b)\S*$/i.test(texts.at(-1) ?? '');
  return endsInLink || /(?:^|\s)#[A-Za-z]\w+ #\w|[[{](?:\w+[ _])?(?:name|company)[\]}]|🧵|👇/i.test(it.plain);
}

function shareOf({ texts }: DraftCase, test: (text: string) => unknown): number {
  return texts.filter(test).length / texts.length;
}

function isLabels(draft: DraftCase): boolean {
  const [row] = draft.it.body.rows as [Line];
  return (
    draft.texts.length > 1 &&
    shareOf(draft, (text) => readField(withContent(row, text.replace(/^[-*] /, '')), draft.terms)) > 0.5
  );
}

const isList = (draft: DraftCase): boolean => shareOf(draft, (text) => /^(?:[-*|]|\d+\.) /.test(text)) > 0.6;

/** "Draft: ready" is a status. */
function isStatusBehindLabel({ it: { boundedBy, body, plain, fields, opener } }: DraftCase): boolean {
  const isLone = boundedBy === 'label' && fields.length === 0 && !body.suffix;
  if (isLone && /^\S+@\S+\.\w/.test(plain)) return true;
  return isLone && wordCount(plain) <= 5 && !(isOneOf(opener, 'reply') && opener.label.includes(' '));
}

function isCalledSource({ terms, label, it }: DraftCase): boolean {
  if (terms.is(it.region.name, 'source', 'grounding')) return true;
  return (
    terms.ends(label, 'quoting') ||
    (wordCount(label) <= 4 &&
      (terms.starts(label, 'source', 'from', 'remark') || terms.ends(label, 'source')))
  );
}

function holdsPlan({ source, it }: DraftCase): boolean {
  return it.body.rows.some(
    (row) => readBox(row.content, 0) || readLineHeading(source, row)?.style === 'label',
  );
}

/** Whether routing follows, in which case this text only introduces another draft. */
function leadsToAnother({ source, it }: DraftCase): boolean {
  return isClass(source, source.lines[nextFilled(source.lines, it.room.to)], 'routing', 'opener');
}

const isPlain = all(not(isHeaded), not(isGreeted));

export const OWN_DRAFT_SIGNS: Sign<DraftCase>[] = [
  { name: 'has a recipient', weight: 3, test: (draft) => has(draft, 'to', 'channel', 'sendTo', 'thread') },
  {
    name: 'has an address, a handle or a channel',
    weight: 3,
    test: ({ it }) =>
      [...it.fields, ...(it.region.isIntro ? it.inherited : [])].some(
        (field) => isOneOf(field, 'to', 'sendTo', 'channel') && /[@#]\w/.test(field.value),
      ),
  },
  { name: 'has a subject', weight: 3, test: (draft) => has(draft, 'subject') },
  {
    name: 'has routing in a section above',
    weight: 4,
    test: (draft) => draft.it.inherited.length > 0 && !has(draft, 'to', 'channel', 'subject'),
  },
  { name: 'is labelled as a draft', weight: 6, test: isCalledDraft },
  {
    name: 'is labelled as a message',
    weight: 3,
    test: all(not(isCalledDraft), isCalledMessage, not(isIntroduced)),
  },
  { name: 'is offered as words to send', weight: 5, test: all(isSetApart, isOffered) },
  { name: 'is said to have gone out', weight: 4, test: all(isSetApart, wentOut, not(isOffered)) },
  { name: 'starts with a greeting', weight: 4, test: isGreeted },
  { name: 'has its greeting on a line of its own', weight: 3, test: all(isGreeted, isSalutation) },
  { name: 'starts with a name', weight: 2, test: all(not(isGreeted), startsWithName) },
  {
    name: 'starts with a name, and ends with a question',
    weight: 1,
    test: all(startsWithName, ({ texts }) => isQuestion(texts.at(-1) ?? '')),
  },
  {
    name: 'starts with a name, as the other sections of its file do',
    weight: 3,
    test: all(not(isGreeted), startsWithName, ({ source }) => isSeriesOfLetters(source)),
  },
  { name: 'is signed', weight: 2, test: isSigned },
  { name: 'is set apart in a fence, a quote or quotation marks', weight: 2, test: isSetApart },
  {
    name: 'speaks from one person to another',
    weight: 1,
    test: ({ terms, opening }) => terms.within(opening, 'writer', 'reader'),
  },
  { name: 'has hashtags, a closing link or a blank for a name', weight: 1, test: hasMarksOfPost },
  {
    name: 'is the text under a heading of its own',
    weight: 1,
    test: all(
      isBareProse,
      ({ source, terms, it }) => !namesCollection(source, it.region) || terms.is(it.region.name, 'reply'),
    ),
  },
  { name: 'is code', weight: -6, test: all(not(isHeaded), ({ it }) => isCode(it.body)) },
  {
    name: 'is not written in sentences',
    weight: -3,
    test: all(
      isPlain,
      ({ heading, opening, it }) =>
        heading !== 'drafts' && it.inherited.length === 0 && !isSentences(opening),
    ),
  },
  { name: 'is a list of labels', weight: -3, test: all(isPlain, isLabels) },
  { name: 'is mostly a list', weight: -3, test: all(isBareProse, isList) },
  {
    name: 'is a callout or a warning',
    weight: -5,
    test: all(isPlain, ({ opening }) => /^(?:\[!|⚠|[*_]*\()/.test(opening)),
  },
  { name: 'is an address, or a word or two, behind its label', weight: -5, test: isStatusBehindLabel },
  ...RECEIVED_SIGNS,
  { name: 'is a quoted note to the user', weight: -6, test: all(isPlain, isQuotedNote) },
  { name: 'is labelled as what the draft answers', weight: -8, test: all(not(isHeaded), isCalledSource) },
  {
    name: 'holds boxes or headings of the plan',
    weight: -6,
    test: all(not(isHeaded), not(isSetApart), not(isSigned), holdsPlan),
  },
  {
    name: 'is only boxes, for no one',
    weight: -3,
    test: all(
      not(isSetApart),
      (draft) =>
        !has(draft, 'to', 'channel', 'sendTo') && draft.it.body.rows.every((row) => readBox(row.content, 0)),
    ),
  },
  {
    name: 'is labelled as an example',
    weight: -3,
    test: all(
      not(isHeaded),
      ({ terms, label, it }) => terms.is(label, 'example') || terms.is(it.region.name, 'example'),
    ),
  },
  {
    name: 'is a blank to fill in',
    weight: NEVER,
    test: all(not(isHeaded), ({ terms, it }) => isPlaceholder(it.plain, terms)),
  },
  {
    name: 'tells the user what to do',
    weight: -3,
    test: all(
      isBareProse,
      ({ source, texts }) => phraseOf(source, plainOf(texts[0] ?? '')).order === 'sure' && texts.length < 4,
    ),
  },
  { name: 'only leads up to a draft', weight: NEVER, test: all(isBareProse, leadsToAnother) },
  { name: 'is a query or a diagram', weight: NEVER, test: ({ it }) => QUERY.test(it.body.fence?.info ?? '') },
  {
    name: 'says that there is nothing',
    weight: NEVER,
    test: all(not(isHeaded), ({ texts, it, terms }) => texts.length === 1 && saysNone(it.plain, terms)),
  },
];
