import type { BoxedText } from '../../blocks/inline/box';
import type { Source } from '../../blocks/source';
import type { Block } from '../../blocks/tree';
import { askDialects } from '../../dialects/index';
import { contentStart } from '../../outline/lines';

const LETTER_BOX = /^\[([^\s\]\\])\] +(?=\S)/u;
/** Capitals and digits also tag a size, a priority or a source, as in "[M] Mend the gate" or "[1] The almanac". */
const MAY_BE_A_TAG = /[\p{Lu}\p{Lo}\d]/u;
const NEAR = 8;

const letterOf = (block: Block | undefined): string | undefined =>
  block?.type === 'item' ? LETTER_BOX.exec(block.first.content)?.[1] : undefined;

/** "[a]", "[b]" and so on, one after the other, are the keys of a list. */
function isKey({ siblings, position }: Block, letter: string): boolean {
  return [-1, 1].some((step) => {
    const beside = letterOf(siblings[position + step]);
    const first = step < 0 ? beside : letter;
    const counts = beside?.charCodeAt(0) === letter.charCodeAt(0) + step;
    return counts && (/[aA\d]/.test(first ?? '') || letterOf(siblings[position + 2 * step]) !== undefined);
  });
}

function standsAmongBoxes({ siblings, position, parent }: Block): boolean {
  const sides = [
    siblings.slice(Math.max(0, position - NEAR), position).reverse(),
    siblings.slice(position + 1, position + NEAR + 1),
  ];
  const firstOtherOn = (side: Block[]): Block | undefined => side.find((one) => one.box || !letterOf(one));
  return Boolean(parent?.box) || sides.some((side) => firstOtherOn(side)?.box);
}

/** A box with a status letter of the writer's own, such as `[w]`, at the start of a list item. */
export function readLetterBox(source: Source, block: Block): BoxedText | null {
  const { first } = block;
  const [lead, written] = (first.marker && LETTER_BOX.exec(first.content)) || [];
  if (!lead || !written || isKey(block, written)) return null;
  const isOfTool = (): boolean => askDialects(source, ({ boxes }) => boxes) !== null;
  if (MAY_BE_A_TAG.test(written) && !standsAmongBoxes(block) && !isOfTool()) return null;
  const start = contentStart(first) + 1;
  const box = { start, end: start + written.length, written, bracketed: true, ticked: false };
  return { box, text: first.content.slice(lead.length) };
}
