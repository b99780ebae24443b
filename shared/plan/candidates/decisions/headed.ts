import { nextKey, readOption } from '../../blocks/inline/option-line';
import { plainOf } from '../../blocks/inline/plain';
import { isNumberedTitle, isQuestion } from '../../blocks/inline/text-tests';
import { endOf, realEndOf, type Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { blocksOf, startingIn, type Block } from '../../blocks/tree';
import type { Heading } from '../../outline/headings';
import { contentStart, holds, textOf, type Line } from '../../outline/lines';
import { isMark } from './answer';
import type { OptionGroup } from './options/group';
import { findOptionGroups } from './options/index';
import { impliedOptions } from './options/implied';
import { decisionOf, type DecisionCandidate } from './unit';

const isReal = ({ heading }: Region): boolean => heading?.level !== 7;

export function isOptionHeading(source: Source, { label, heading }: Region): boolean {
  return (
    source.terms.is(label, 'options') ||
    readOption(source.line(heading?.from ?? 0), source.terms)?.explicit === true
  );
}

/** The subsections that are parts of one decision, such as "Option A" and "Recommendation". */
function partsOf(source: Source, region: Region): Region[] {
  const { terms } = source;
  const children = region.children.filter(isReal);
  if (region.heading?.level === 1 && !isQuestion(region.label)) return [];
  const isOnlyQuestion = (child: Region): boolean =>
    isQuestion(child.label) &&
    !isQuestion(region.label) &&
    !region.match?.namesDecisions &&
    children.every((other) => other === child || !isQuestion(other.label));
  const isOptionsOrVerdict = (child: Region): boolean =>
    isOptionHeading(source, child) || terms.is(child.label, 'recommendation');
  // Under one numbered question, whatever stands beside its options is about it.
  if (isNumberedTitle(region.label, terms) && children.some(isOptionsOrVerdict)) return children;
  let key: string | undefined;
  const others = children.findIndex((child) => {
    const option = readOption(source.line((child.heading as Heading).from), terms);
    const isPlain = isQuestion(region.label) && !isQuestion(child.label);
    if (option && (option.explicit || isPlain) && option.key === nextKey(key, option.key)) {
      key = option.key;
      return false;
    }
    const [name = ''] = child.label.split(/[:：]/);
    const isPart = terms.is(name, 'options', 'aside', 'recommendation', 'decision', 'question', 'decided');
    return !isPart && !(isOnlyQuestion(child) && children.length > 1);
  });
  return children.slice(0, others < 0 ? undefined : others);
}

/**
 * The topic in a heading such as "Question 3" or "Q1: Loans". Null for other headings, and if the topic is a
 * question.
 */
function topicOfNumbered({ terms }: Source, { name }: Region): string | null {
  const [, word, topic = ''] =
    /^\W*(\D*?) ?#?\d+(?:\.\d+| ?(?:\/|\w\w) ?\d+)?(?:[.:]?$|[.:]? (.*))/.exec(name) ?? [];
  return word !== undefined && terms.is(word, 'question') && !isQuestion(topic) ? topic : null;
}

/**
 * The lines that ask under a numbered heading: the question above the options, or with no topic the first
 * paragraph.
 */
function askingLines(
  source: Source,
  blocks: Block[],
  group: OptionGroup | undefined,
  isBare: boolean,
): Line[] {
  const last = blocks.findLast(({ from, first }) => from < (group?.from ?? 0) && !isMark(source, first));
  const isAsking =
    last?.type === 'paragraph' && !source.field(last.first) && isQuestion(textOf([...last.lead]));
  if (isAsking && last.to <= (group?.from ?? 0)) return [...last.lead];
  return isBare ? openingLines(source, blocks) : [];
}

/** The first paragraph among some blocks, without marks. The marks of 0.1.0 had no blank line before it. */
function openingLines(source: Source, blocks: Block[]): Line[] {
  for (const { type, lead } of blocks) {
    const lines = type === 'paragraph' ? lead.filter((line) => !isMark(source, line)) : [];
    if (type !== 'paragraph' || lines.length > 0) return lines;
  }
  return [];
}

/** A real heading as a question, with all that stands under it. `limit` is where a draft takes over. */
export function decisionOfSection(
  source: Source,
  region: Region,
  ownGroups: OptionGroup[],
  limit: number,
): DecisionCandidate {
  const heading = region.heading as Heading;
  const last = partsOf(source, region).at(-1);
  const hasParts = last !== undefined && endOf(last) <= limit;
  const span = { from: region.from, to: hasParts ? endOf(last) : Math.min(limit, realEndOf(region)) };
  const blocks = startingIn(blocksOf(source), span);
  const content = blocks.filter(({ type }) => type !== 'rule');
  span.to = Math.min(span.to, content.at(-1)?.to ?? span.from);
  const groups = hasParts
    ? findOptionGroups(source, span)
    : ownGroups.filter(({ from }) => holds(span, from));
  const topic = topicOfNumbered(source, region);
  const question = topic === null ? [] : askingLines(source, content, groups[0], topic === '');
  const [below] = question;
  const first = source.line(heading.from);
  return decisionOf(source, {
    shape: 'section',
    first,
    ...span,
    region,
    content,
    hasMoreGroups: groups.length > 1,
    group: groups[0] ?? impliedOptions(source, span, region.label),
    ...(below && below.index !== groups[0]?.from
      ? {
          question,
          textStart: contentStart(below),
          ...(topic && { plain: `${region.name}: ${plainOf(textOf(question))}` }),
        }
      : { texts: [heading.text], textStart: first.start + heading.textAt }),
  });
}
