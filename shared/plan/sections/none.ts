import { fold } from '../../contract/fold';
import type { Terms } from '../../contract/terms';

const EMPTY = /^(?:empty|nil|tbd|not yet|no .*\b(?:today|needed|pending|required|yet|now))$/;

/** "None today." and its kin: a line that says a section is empty. */
export function saysNone(text: string, terms: Terms): boolean {
  if (/[?？]/.test(text)) return false;
  const words =
    text
      .split(/[.;—–。]| - /, 3)
      .map(fold)
      .find(Boolean) ?? '';
  if (words.split(' ').length > 9 || words.startsWith('none of ')) return false;
  return terms.starts(words, 'none') || EMPTY.test(words);
}
