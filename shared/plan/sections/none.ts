import { fold } from '../../contract/fold';
import type { Terms } from '../../contract/terms';

/** "None today." and its kin: a line that says a section is empty. */
export function saysNone(text: string, terms: Terms): boolean {
  if (/[?？]/.test(text)) return false;
  const [clause = ''] = text.split(/[.;—–。]| - /).filter((part) => fold(part));
  const words = fold(clause);
  if (words.split(' ').length > 9 || words.startsWith('none of ')) return false;
  return (
    terms.starts(clause, 'none') ||
    /^(?:empty|nil|tbd|not yet|no .*\b(?:today|needed|pending|required|yet|now))$/.test(words)
  );
}
