import { plainOf } from '../../blocks/inline/plain';
import { isQuestion } from '../../blocks/inline/text-tests';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { isProse, type Block } from '../../blocks/tree';
import { holds, textOf } from '../../outline/lines';
import { isVerdict, toolSlotOn } from './answer';
import { saysPick } from './asking';
import type { OptionGroup } from './options/group';
import { impliedOptions } from './options/implied';
import { asks, decisionOf, isRemark, isTitle, type DecisionCandidate } from './unit';

/** What stands around a block: the option groups under its heading, and the line that it must end before. */
export interface BlockContext {
  region: Region;
  groups: OptionGroup[];
  limit: number;
}

/** Bounds the work for a file of nothing but paragraphs. */
const MOST_BLOCKS = 24;

/** The option group that starts with this block, unless it follows a question on the same line. */
export function groupAt(source: Source, groups: OptionGroup[], block: Block): OptionGroup | undefined {
  const isLabel = (text: string): boolean =>
    source.terms.is(text, 'options', 'decision', 'decided', 'yesAndNo');
  return groups.find(({ from, before }) => from === block.from && (!before || isLabel(before)));
}

function startsAnother(source: Source, opener: Block, next: Block): boolean {
  if (next.box || ['heading', 'rule', 'tag'].includes(next.type) || isTitle(next)) return true;
  if (next.heading && !source.terms.is(next.first.content, 'aside', 'options', 'recommendation', 'status'))
    return true;
  // A bare title's question comes below it, and under a question in a paragraph, bullets are its context.
  const isBareTitle = isTitle(opener) && !isQuestion(opener.first.content);
  return asks(source, next) && !isBareTitle && (next.type === 'paragraph' || isQuestion(next.first.content));
}

/** Whether a tool's place for the answer comes before anything that starts another question. */
function leadsToSlot(source: Source, opener: Block, next: Block, groups: OptionGroup[]): boolean {
  const end = next.siblings
    .slice(next.position, opener.position + MOST_BLOCKS)
    .find(
      (later) =>
        toolSlotOn(source, later.first) ||
        groupAt(source, groups, later) ||
        startsAnother(source, opener, later),
    );
  return end !== undefined && toolSlotOn(source, end.first) !== null;
}

/**
 * The end of the run of boxes that starts at `from`. Boxes end a question's context, but may be its options.
 */
function boxesEnd({ siblings, position }: Block, from: number, limit: number): number {
  const rest = siblings
    .slice(position + 1, position + MOST_BLOCKS)
    .filter((next) => next.from >= from && next.to <= limit);
  const end = rest.findIndex(({ box }) => !box);
  return rest.slice(0, end < 0 ? undefined : end).at(-1)?.to ?? from;
}

/** A list item or paragraph as a question, with the options, verdicts and context that follow it. */
export function decisionOfBlock(source: Source, block: Block, around: BlockContext): DecisionCandidate {
  const { region, groups, limit } = around;
  let group = groups.find(({ from }) => holds(block, from)) ?? null;
  let to = Math.max(block.to, group?.to ?? 0);
  const takesContext =
    block.type === 'paragraph' &&
    (isTitle(block) || asks(source, block) || saysPick(source.terms, textOf([...block.lead])));
  const goesOn = (next: Block): boolean => {
    if (isProse(next) && isVerdict(source, next.first)) return true;
    if (!takesContext) return false;
    if (group && leadsToSlot(source, block, next, groups)) return true;
    return (!group || isRemark(source, next)) && !startsAnother(source, block, next);
  };
  const content: Block[] = [];
  for (const next of block.siblings.slice(block.position + 1, block.position + MOST_BLOCKS)) {
    if (next.from < to) continue;
    if (next.from >= limit) break;
    const offered = groupAt(source, groups, next);
    if (offered ? group !== null : !goesOn(next)) break;
    group ??= offered ?? groups.find(({ from }) => holds(next, from)) ?? null;
    to = Math.max(next.to, group?.to ?? 0);
    content.push(next);
  }
  to = Math.min(to, limit);
  const question = block.lead.filter((line, i) => i === 0 || !group || line.index < group.from);
  if (!group) {
    const below = { from: block.from + question.length, to: takesContext ? boxesEnd(block, to, limit) : to };
    group = below.from < below.to ? impliedOptions(source, below, textOf(question)) : null;
    if (group && group.to > to) to = below.to;
  }
  const { first, from } = block;
  const decision = decisionOf(source, {
    shape: 'block',
    first,
    from,
    to,
    region,
    question,
    group,
    block,
    content,
  });
  // A paragraph may open with a line of news, and ask on the next.
  const asksLater =
    !isQuestion(decision.plain) && !first.content.startsWith('**') && isQuestion(textOf(question));
  return asksLater ? { ...decision, plain: plainOf(decision.texts.join(' ')) } : decision;
}
