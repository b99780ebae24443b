import { fold } from '../../contract/fold';
import type { Terms } from '../../contract/terms';

/** "None today." and its kin: a line that says a section is empty. */
export function saysNone(text: string, terms: Terms): boolean {
  if (/[?？]/.test(text)) return false;
  const [clause = ''] = text.split(/[.;—–。]| - /).filter((part) => fold(part));
  const words = fold(clause).split(' ');
  return (
    (words.length <= 9 && terms.starts(clause, 'none')) ||
    (words[0] === 'no' && /\b(today|needed|pending|required|yet|now)$/.test(words.join(' ')))
  );
}
