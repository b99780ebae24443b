import type { Terms } from '../../../contract/terms';
import { plainOf } from '../../blocks/inline/plain';
import { isQuestion, wordCount } from '../../blocks/inline/text-tests';
import type { Region } from '../../blocks/regions';
import { perFile, type Source } from '../../blocks/source';
import { greets, speaksToName } from '../../candidates/drafts/classes';
import { leadSentence } from '../../candidates/drafts/lead-in';
import type { DraftCandidate } from '../../candidates/drafts/draft';
import { isOneOf, type FieldTerm } from '../../outline/fields';
import { nextFilled, previousFilled, type Line } from '../../outline/lines';
import { fileFactsOf, type FileFacts } from '../file';
import { namesCollection, headingKindOf } from '../heading-kind';

export interface DraftCase {
  source: Source;
  terms: Terms;
  it: DraftCandidate;
  /** The body's lines that have something on them, and its first words. */
  texts: string[];
  opening: string;
  /** The words that name it: its opener, or the line that leads up to it. */
  label: string;
  /** The last sentence before it, when that ends in a colon. */
  lead: string;
  /** The draft has routing or a label of its own. */
  isHeaded: boolean;
  isGreeted: boolean;
  /** What the headings say: it is among `drafts`, has a `title` such as "Post 2", or a `word` for a message above it. */
  heading: 'drafts' | 'far' | 'title' | 'series' | 'word' | null;
  file: FileFacts;
}

export function has({ it }: DraftCase, ...terms: FieldTerm[]): boolean {
  // In a file that is one draft, the front matter is its head.
  return [...it.fields, ...(it.region.isIntro ? it.inherited : [])].some(
    (field) => isOneOf(field, ...terms) && field.value !== '',
  );
}

export function isCalledDraft({ terms, it: { opener } }: DraftCase): boolean {
  return isOneOf(opener, 'reply') || (opener?.term === null && terms.starts(opener.label, 'reply'));
}

/** Two or more of the file's sections open with a name and a comma, and no name comes twice. */
export const isSeriesOfLetters = perFile((source): boolean => {
  const { lines, headings } = source.outline;
  const openings = headings.map(({ to }) => lines[nextFilled(lines, to)]);
  const names = openings.flatMap((line) =>
    line?.role === 'text' && !line.marker && speaksToName(source, line.content)
      ? line.content.split(/\W/, 2).join()
      : [],
  );
  return names.length > 1 && new Set(names).size === names.length;
});

/** "Post 2", "LinkedIn message — Kai", "1. Cold email (short)": one of its parts is a name for a message. */
export function titlesMessage(source: Source, { name, isIntro, parent }: Region): boolean {
  const { terms } = source;
  if (isIntro || isQuestion(name)) return false;
  const isAmongMessages = fileFactsOf(source).isOfMessages || terms.within(parent?.name ?? '', 'message');
  return name.split(/[:：—–(（|]| - /, 3).some((part) => {
    const words = part.replace(/#?\d+|\b[A-Z]\b/g, ' ');
    const isNamed = terms.ends(words, 'message') || terms.is(words, 'body') || terms.starts(words, 'sendTo');
    return wordCount(words) <= 5 && (isNamed || (isAmongMessages && terms.within(words, 'variant')));
  });
}

function headingOf(source: Source, region: Region): DraftCase['heading'] {
  const { terms } = source;
  const headingKind = headingKindOf(source, region);
  if (headingKind?.kind === 'drafts') return headingKind.distance <= 1 ? 'drafts' : 'far';
  const isPartOfDraft = region.heading?.level === 7 || terms.is(region.name, 'message');
  if (isPartOfDraft && headingKindOf(source, region.parent)?.kind === 'drafts') return 'drafts';
  const isReport =
    headingKind?.distance === 0 && namesCollection(source, region) && headingKind.match.extent === 'whole';
  if (titlesMessage(source, region) && !(isReport && !terms.is(region.name, 'body'))) return 'title';
  if (region.parent && titlesMessage(source, region.parent))
    return terms.is(region.name, 'title', 'subject', 'body') ? 'title' : 'series';
  const hints = (above: Region | null): boolean =>
    above?.isIntro === false &&
    !terms.starts(above.name, 'negation') &&
    (above.match?.hintsAtDraft === true || terms.within(above.name, 'message'));
  return hints(region) || hints(region.parent) ? 'word' : null;
}

function leadOf(source: Source, { lead, opener, body }: DraftCandidate): string {
  const above = lead ?? (opener ? undefined : previousFilled(source.lines, (body.rows[0] as Line).index));
  return above?.role === 'text' && (lead || /[:：]\W*$/.test(above.content))
    ? leadSentence(source, above)
    : '';
}

export function draftCase(source: Source, it: DraftCandidate): DraftCase {
  const { body, opener, lead, region, fields } = it;
  const texts = body.text
    .split('\n')
    .map((text) => text.trim())
    .filter(Boolean);
  return {
    source,
    terms: source.terms,
    it,
    texts,
    opening: body.text.slice(0, 400),
    label: opener?.label ?? plainOf(lead?.content ?? ''),
    lead: leadOf(source, it),
    isHeaded: fields.length > 0 || opener !== null || (region.isIntro && it.inherited.length > 0),
    isGreeted: greets(source, texts[0] ?? ''),
    heading: headingOf(source, region),
    file: fileFactsOf(source),
  };
}

/** Whether anything around a region speaks of messages, so that even plain prose in it may be one. */
export function callsForMessages(source: Source, region: Region): boolean {
  return fileFactsOf(source).isOfMessages || isSeriesOfLetters(source) || headingOf(source, region) !== null;
}
