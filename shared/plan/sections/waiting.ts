import { pastDateInText } from '../dates';
import { isElement, plainText, type Rich } from '../rich';
import { entriesOf } from './schedule';

const BEGAN =
  /\b(?:since|asked|sent|requested|pinged|raised|emailed|submitted|waiting|desde|depuis|seit)\b([^;)]{1,32})|(\d+ \w+) ago|\((\d{1,3} ?d(?:ays?)?)\)/i;
const AGE_COLUMN = /since|asked|sent|requested|age\b|days|waiting$|desde|depuis|seit/i;

/** Gives each entry that says when its wait began a `since`. */
export function markWaits(nodes: Rich[], today: string): void {
  for (const node of nodes) {
    const [header] = isElement(node, 'table') ? node.children : [];
    const column = isElement(header)
      ? header.children.findIndex((cell) => AGE_COLUMN.test(plainText([cell])))
      : -1;
    for (const entry of entriesOf([node]).filter(({ tag }) => tag !== 'p')) {
      const cells = entry.children.map((child) => plainText([child]));
      const words = cells[column] ?? BEGAN.exec(cells.join('; '))?.slice(1).find(Boolean);
      const since = words && pastDateInText(words, today);
      if (since) entry.since = since;
    }
  }
}
