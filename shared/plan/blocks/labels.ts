import { plainOf } from './inline/plain';
import { wordCount } from './inline/text-tests';
import type { TableRow } from './tables';
import { isProse, type Block } from './tree';

const LONGEST_BARE_LABEL = 5;

export const endsInColon = (text: string): boolean => /[:：][*_]*$/.test(text);

/** Whether a text is all bold, as a title is. */
export const isAllBold = (text: string): boolean => /^(\*\*|__)(?:(?!\1).)+\1[:：]?$/.test(text);

/** Whether a block only names what follows it: "Morning:", "**Blocked**", or a few words that are no sentence. */
export function isLabel(block: Block): boolean {
  if (block.heading) return true;
  if (!isProse(block) || block.box) return false;
  const text = block.lead.at(-1)?.content ?? '';
  if (endsInColon(text)) return true;
  if (block.lead.length > 1 || /[.!?。！？][*_]*$/.test(text)) return false;
  if (isAllBold(text)) return true;
  const isFewWords = !/[:：`<[]/.test(text) && wordCount(plainOf(text)) <= LONGEST_BARE_LABEL;
  return block.type === 'paragraph' && isFewWords;
}

/**
 * Whether a row with one filled cell is a label for the rows below. In a narrow table it may be a task with
 * no status.
 */
export function isLabelRow({ cells }: TableRow, isTask: boolean): boolean {
  const [only, another] = cells.filter(({ text }) => text !== '');
  if (!only || another) return false;
  return !isTask || (cells.length > 2 && (isAllBold(only.text) || endsInColon(only.text)));
}
