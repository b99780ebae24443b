import type { Terms } from '../../../contract/terms';
import { plainOf } from '../../blocks/inline/plain';
import { isQuestion, wordCount } from '../../blocks/inline/text-tests';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { allBlocksOf, startingIn, type Block } from '../../blocks/tree';
import { isMark, recommends } from '../../candidates/decisions/answer';
import { askingSentences } from '../../candidates/decisions/asking';
import { asks, type DecisionCandidate } from '../../candidates/decisions/unit';
import { holds } from '../../outline/lines';
import { fileFactsOf, type FileFacts } from '../file';
import { mixesOrders, namesCollection, headingKindOf, type HeadingKind } from '../heading-kind';

export interface DecisionCase {
  source: Source;
  terms: Terms;
  it: DecisionCandidate;
  /** All the words that ask, and whether they are a question. */
  asked: string;
  isAsked: boolean;
  /** The sentences among them that ask, with or without a question mark. */
  sentences: string[];
  /** Every block of the candidate, except the one that asks and the user's marks. */
  inner: Block[];
  /** The inner blocks that ask, and how many recommend. */
  questions: Block[];
  recommendations: number;
  headingKind: HeadingKind | null;
  /**
   * Whether the headings call for a decision: `near` and `far` clearly do, and `maybe` could head a record or
   * tasks.
   */
  asking: 'near' | 'far' | 'maybe' | 'file' | null;
  /** Its heading names decisions in general, as "Open questions" does. */
  isCollection: boolean;
  file: FileFacts;
}

/** Quoted words, code, addresses and a bracketed blank behind a label ask nothing of the reader. */
const withoutQuotes = (text: string): string =>
  text.replace(/["“「][^"”」]*["”」]|`[^`]*`|\]\([^)]*\)|(?<=: |:\*\* )\[[^\]]*\]$/g, ' ');

function askingOf(
  source: Source,
  { shape }: DecisionCandidate,
  headingKind: HeadingKind | null,
): DecisionCase['asking'] {
  const isSection = shape === 'section';
  if (headingKind?.kind !== 'decisions') return isSection && fileFactsOf(source).asks ? 'file' : null;
  // "What we still lack to decide, and who has it" is a sentence that happens to hold the words.
  const isInPassing =
    headingKind.match.extent === 'words' && wordCount(headingKind.region.name.replace(/\(.*/, '')) > 8;
  if (headingKind.match.tier === 'unsure' || isInPassing || mixesOrders(source, headingKind))
    return isSection && fileFactsOf(source).asks ? 'file' : 'maybe';
  // A file of decisions has other sections too, so its title is weaker evidence.
  if (headingKind.distance > 0 && headingKind.region.heading?.level === 1) return isSection ? 'file' : 'far';
  // A section's own heading is its question, so its parent heading counts as the nearest.
  return headingKind.distance <= Number(isSection) ? 'near' : 'far';
}

export function decisionCase(source: Source, it: DecisionCandidate): DecisionCase {
  const { terms } = source;
  const { shape, region, texts, block, plain, group } = it;
  const headingKind = headingKindOf(source, region);
  const isCollection =
    shape === 'section' && headingKind?.kind === 'decisions' && namesCollection(source, region);
  const asked = texts.length > 1 ? plainOf(texts.join(' ')) : plain;
  const inner = startingIn(allBlocksOf(source), it).filter(
    (other) => other !== block && !isMark(source, other.first),
  );
  const isOption = ({ from }: Block): boolean => group !== null && from > group.from && holds(group, from);
  return {
    source,
    terms,
    it,
    asked,
    isAsked:
      !isCollection && (isQuestion(withoutQuotes(texts.join(' '))) || terms.ends(asked, 'questionEnding')),
    sentences: isCollection ? [] : askingSentences(terms, plainOf(withoutQuotes(texts.join(' ')))),
    inner,
    questions: inner.filter((other) => asks(source, other) && !isOption(other)),
    recommendations: inner.filter(({ first }) => recommends(source, first)).length,
    headingKind,
    asking: askingOf(source, it, headingKind),
    isCollection,
    file: fileFactsOf(source),
  };
}

/** Whether the headings ask for decisions, so that even a line that asks nothing may be one. */
export function callsForDecisions(source: Source, region: Region): boolean {
  return headingKindOf(source, region)?.kind === 'decisions' || fileFactsOf(source).asks;
}
