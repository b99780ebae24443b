import { readDefinition } from '../../../references';
import { endsInColon, isLabel } from '../../blocks/labels';
import type { Source } from '../../blocks/source';
import type { Block } from '../../blocks/tree';

const FOLD_TAG = /<details[\s>]|<\/details>|^:::.*/gi;
const SMALL_PRINT = /^(?:([*_])(?![*_\s]).*\1$|<(?:sub|small)>)/i;

/** Cuts the blocks short before any `<details>` or `:::` whose other end is outside them. */
function balanced({ lines }: Source, blocks: Block[]): Block[] {
  const open: number[] = [];
  for (const [at, { type, from, to }] of blocks.entries()) {
    if (type !== 'tag' && type !== 'paragraph') continue;
    for (const tag of lines.slice(from, to).flatMap(({ content }) => content.match(FOLD_TAG) ?? [])) {
      if (!/^(?:<\/|:+$)/.test(tag)) open.push(at);
      else if (open.pop() === undefined) return blocks.slice(0, at);
    }
  }
  return blocks.slice(0, open[0]);
}

/** Whether a block defines a link or footnote, which other lines of the plan may use. */
const isDefinition = ({ first }: Block): boolean =>
  readDefinition(first.content) !== null || /^\[\^[^\]]+\]:/.test(first.content);

const isSmallPrint = ({ type, first }: Block): boolean =>
  type === 'comment' || (type === 'paragraph' && SMALL_PRINT.test(first.content));

/**
 * The blocks below a task, less those at their end that are not its own: a rule, the label of what follows, a link's
 * definition, and below the last task the plan's small print.
 */
export function withoutTail(source: Source, blocks: Block[], follows: 'task' | 'nothing'): Block[] {
  const own = balanced(source, blocks);
  const labelsNext = (block: Block): boolean =>
    block.type === 'paragraph' && (follows === 'task' ? isLabel(block) : endsInColon(block.first.content));
  const isFooter = (block: Block): boolean => follows === 'nothing' && isSmallPrint(block);
  const isForeign = (block: Block): boolean =>
    block.type === 'rule' || isDefinition(block) || labelsNext(block) || isFooter(block);
  return own.slice(0, own.findLastIndex((block) => !isForeign(block)) + 1);
}
