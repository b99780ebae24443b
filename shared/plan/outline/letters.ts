import type { Terms } from '../../contract/terms';
import type { Line } from './lines';

const LONGEST = 40;

const isShortProse = ({ role, quote, marker, content }: Line): boolean =>
  role === 'text' && quote === 0 && marker === null && content.length <= LONGEST;

/** "Dear Ms Holloway," on a line of its own. */
export const opensLetter = (line: Line, terms: Terms): boolean =>
  isShortProse(line) && terms.opens(line.content, 'greeting');

/** "Kind regards," or "Thanks, Robin", or a closing formula in a language that writes no spaces. */
export function closesLetter(line: Line, terms: Terms): boolean {
  if (!isShortProse(line)) return false;
  const [closing = '', name = ''] = line.content.split(/[,，] ?/, 2);
  const isFormula = line.content.endsWith('。') && terms.ends(line.content, 'signOff');
  return isFormula || (!/^[a-z]/.test(name) && terms.is(closing, 'signOff'));
}
