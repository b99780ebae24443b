import { termsOf } from '../../contract/terms';
import { pastDateInText } from '../dates';
import { isElement, plainText, type Rich } from '../rich';
import { entriesOf } from './schedule';

const began = (): RegExp =>
  new RegExp(
    String.raw`\b(?:${termsOf().pattern('since')})\b([^;)]{1,32})|(\d+ \w+) (?:${termsOf().pattern('ago')})|\((\d{1,3} ?(?:${termsOf().pattern('days')}))\)`,
    'i',
  );

const namesAge = (header: string): boolean => termsOf().ends(header, 'since', 'ageColumn');

/** Gives each entry that says when its wait began a `since`. */
export function markWaits(nodes: Rich[], today: string): void {
  for (const node of nodes) {
    const [header] = isElement(node, 'table') ? node.children : [];
    const column = isElement(header) ? header.children.findIndex((cell) => namesAge(plainText([cell]))) : -1;
    for (const entry of entriesOf([node]).filter(({ tag }) => tag !== 'p')) {
      const cells = entry.children.map((child) => plainText([child]));
      const words = cells[column] ?? began().exec(cells.join('; '))?.slice(1).find(Boolean);
      const since = words && pastDateInText(words, today);
      if (since) entry.since = since;
    }
  }
}
