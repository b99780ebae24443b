import type { Terms } from '../../../contract/terms';
import { plainOf } from '../../blocks/inline/plain';
import { isQuestion, wordCount } from '../../blocks/inline/wording';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { greets } from '../../candidates/drafts/classes';
import type { DraftCandidate } from '../../candidates/drafts/draft';
import { isOneOf, type FieldTerm } from '../../outline/fields';
import { fileFactsOf, type FileFacts } from '../file';
import { namesCollection, standingOf } from '../standing';

export interface DraftCase {
  source: Source;
  terms: Terms;
  it: DraftCandidate;
  /** The body's lines that have something on them, and its first words. */
  texts: string[];
  opening: string;
  /** The words that name it: its opener, or the line that leads up to it. */
  label: string;
  /** It has routing or a label of its own. */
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
  const standing = standingOf(source, region);
  if (standing?.kind === 'drafts') return standing.distance <= 1 ? 'drafts' : 'far';
  const isPartOfDraft = region.heading?.level === 7 || terms.is(region.name, 'message');
  if (isPartOfDraft && standingOf(source, region.parent)?.kind === 'drafts') return 'drafts';
  const isReport =
    standing?.distance === 0 && namesCollection(source, region) && standing.match.extent === 'whole';
  if (titlesMessage(source, region) && !(isReport && !terms.is(region.name, 'body'))) return 'title';
  if (region.parent && titlesMessage(source, region.parent))
    return terms.is(region.name, 'title', 'subject', 'body') ? 'title' : 'series';
  const hints = (above: Region | null): boolean =>
    above?.isIntro === false &&
    !terms.starts(above.name, 'negation') &&
    (above.match?.hintsAtDraft === true || terms.within(above.name, 'message'));
  return hints(region) || hints(region.parent) ? 'word' : null;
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
    isHeaded: fields.length > 0 || opener !== null || (region.isIntro && it.inherited.length > 0),
    isGreeted: greets(source, texts[0] ?? ''),
    heading: headingOf(source, region),
    file: fileFactsOf(source),
  };
}

/** Whether anything around a region speaks of messages, so that even plain prose in it may be one. */
export function callsForMessages(source: Source, region: Region): boolean {
  return fileFactsOf(source).isOfMessages || headingOf(source, region) !== null;
}
