import type { Terms } from '../../contract/terms';
import { fold } from '../../contract/fold';
import type { Line } from '../lines';
import { readDoneMark } from './done-mark';

/** German, Japanese and Korean put the verb last. */
const VERB_LAST = /(?:する|送る|出す|作る|書く|買う|決める|하기|보내기)$/;

/** Whether a line tells its reader to do something: "Call the bank", "Miete zahlen". */
export function isOrder(text: string, terms: Terms): boolean {
  const unmarked = readDoneMark(text, terms)?.text ?? text;
  const [title = ''] = unmarked.replace(/^\W*\d+[.)] /, '').split(/ [—–-] |[:：(（?？]/);
  const words = fold(title);
  const isPhrase = words.includes(' ') || VERB_LAST.test(words);
  return (
    isPhrase &&
    (terms.starts(words, 'verb') ||
      terms.is(words.slice(words.lastIndexOf(' ') + 1), 'finalVerb') ||
      VERB_LAST.test(words))
  );
}

/** In a tasks section, "**2. Pay the rent** — by noon" and "**Finish the budget.** It is late." need no bullet. */
export function isBoldLeadTask(line: Line, terms: Terms): boolean {
  const [, lead] = (line.contentAt === 0 && /^(?:✅ )?(?:~~)?\*\*([^*]+)\*\*/.exec(line.content)) || [];
  return lead !== undefined && (/^(?:\d+|[A-Z])[.)] |^P\d\b/.test(lead) || isOrder(lead, terms));
}
