import { hasCjk } from '../../../contract/fold';
import { perTerms } from '../../../contract/terms';
import { endOf, realEndOf, realRegionOf, type Region, type Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { allBlocksOf, isProse, positionAt, startingIn, type Block } from '../../blocks/tree';
import { askDialects, dialectsOf } from '../../dialects/index';
import { isOneOf } from '../../outline/fields';
import { holds, type Line, type Span } from '../../outline/lines';
import { isVerdict } from './answer';
import { decisionOfSection, isOptionHeading } from './headed';
import { decisionOfBlock, groupAt, type BlockContext } from './listed';
import type { OptionGroup } from './options/group';
import { findOptionGroups } from './options/index';
import { questionBlockAt } from './question-block';
import { decisionsOfTable } from './rows';
import { decisionOf, type DecisionCandidate } from './unit';

/**
 * The questions that a dialect puts inside a line. One that shares its line owns no lines, and is drawn below
 * the lead.
 */
function inlineQuestions(source: Source, block: Block, region: Region): DecisionCandidate[] {
  const lines = block.table ? block.table.rows.map(({ line }) => line) : block.lead;
  return lines.flatMap((first: Line) => {
    const found = askDialects(source, ({ questions }) => {
      const asked = questions?.(first);
      return asked?.length ? asked : null;
    });
    return (found ?? []).map(({ question, slot, isWholeLine }) => {
      const below = block.table ? block.to : block.from + block.lead.length;
      const span = isWholeLine && first === block.first ? block : { from: below, to: below };
      const parts = { first, from: span.from, to: span.to, region, block, slot, texts: [question] };
      return decisionOf(source, { shape: 'inline', ...parts, question: span === block ? [first] : [] });
    });
  });
}

function decisionsOfBlock(source: Source, block: Block, around: BlockContext): DecisionCandidate[] {
  const { region, groups, limit } = around;
  if (block.type === 'tag') return [questionBlockAt(source, block.first, region, limit) ?? []].flat();
  const inline = inlineQuestions(source, block, region);
  if (inline.length > 0) return inline;
  const isOption = groups.some((group) => group.from < block.from && holds(group, block.from));
  if (isOption || groupAt(source, groups, block)) return [];
  if (block.table) return decisionsOfTable(source, block, region);
  const mayAsk =
    isProse(block) && !block.box && block.first.content !== '' && !isVerdict(source, block.first);
  return mayAsk ? [decisionOfBlock(source, block, around)] : [];
}

/** The stretches of a span that no draft takes. */
function gapsIn(span: Span, drafts: readonly Span[]): Span[] {
  const above = drafts[positionAt(drafts, span.from) - 1];
  const inside = startingIn(drafts, span);
  return [...inside, { from: span.to }].map(({ from }, i) => ({
    from: inside[i - 1]?.to ?? Math.max(span.from, above?.to ?? 0),
    to: from,
  }));
}

/** One combined pattern, since it is tested on every line and is quicker than looking up words. */
const asksForChoice = perTerms(
  (terms) => new RegExp(terms.pattern('requesting', 'pickOne', 'pickMany'), 'i'),
);

/** A question mark, a label for a question or an answer, words that ask for a choice, or a tool's own syntax. */
function hintsAtQuestion(source: Source, line: Line): boolean {
  if (line.role !== 'text' && line.role !== 'heading') return false;
  if (
    /[?？]|^:::/.test(line.content) ||
    (hasCjk(line.content) && source.terms.ends(line.content, 'questionEnding'))
  )
    return true;
  if (isOneOf(source.field(line), 'question', 'decided', 'recommendation')) return true;
  if (asksForChoice(source.terms).test(line.content)) return true;
  return dialectsOf(source).some(({ slot, questions }) => slot?.(line) ?? questions?.(line).length);
}

/** Every heading, list item, paragraph and row that may ask, outside the drafts and in the file's order. */
export function decisionCandidates(
  source: Source,
  regions: Regions,
  drafts: readonly Span[],
  isCalledFor: (region: Region) => boolean,
): DecisionCandidate[] {
  const hints = source.lines
    .filter((line) => hintsAtQuestion(source, line))
    .map(({ index }) => ({ from: index, to: index + 1 }));
  const hasHint = (span: Span): boolean => (hints[positionAt(hints, span.from)]?.from ?? Infinity) < span.to;

  const listedIn = (gap: Span, groups: OptionGroup[]): DecisionCandidate[] =>
    startingIn(allBlocksOf(source), gap).flatMap((block) => {
      const own = regions.at(block.from);
      // A bold line that asks is a question under the heading above, and no heading itself.
      const region = block.heading && own.heading === block.heading ? (own.parent as Region) : own;
      const reach =
        block.type === 'paragraph'
          ? { from: block.from, to: gap.to }
          : { from: block.from, to: block.to + 2 };
      const mayAsk = groups.length > 0 || hasHint(reach) || isCalledFor(region);
      return mayAsk ? decisionsOfBlock(source, block, { region, groups, limit: gap.to }) : [];
    });

  return regions.all
    .filter((region) => realRegionOf(region) === region)
    .flatMap((real) => {
      const gaps = gapsIn({ from: real.from, to: realEndOf(real) }, drafts);
      const groups = gaps.map((gap) => findOptionGroups(source, gap));
      const nextDraft = drafts[positionAt(drafts, real.from)]?.from ?? Infinity;
      const hasReason =
        isCalledFor(real) ||
        hasHint({ from: real.heading?.from ?? 0, to: endOf(real) }) ||
        groups.flat().length > 0;
      const mayAsk =
        real.heading && (hasReason || real.children.some((child) => isOptionHeading(source, child)));
      const headed = mayAsk ? [decisionOfSection(source, real, groups[0] ?? [], nextDraft)] : [];
      return [...headed, ...gaps.flatMap((gap, i) => listedIn(gap, groups[i] ?? []))];
    });
}
