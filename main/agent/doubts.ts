import type { Doubtful } from '../../shared/second-reader/doubtful';
import { digest } from '../disk/digest';
import { quote } from './quoting';

export const SETTLE_TOOL = 'say_what_lines_are';

/** A short hash of a plan. An agent's answer names it, since line numbers hold for only one version. */
export const versionOfText = (text: string): string => digest(text).slice(0, 8);

const linesOf = (first: number, last: number): string =>
  first === last ? `line ${first}` : `lines ${first}-${last}`;

export function questionAbout({ type, line, endLine, text, of }: Doubtful): string {
  const question = of
    ? `part of the message on ${linesOf(of.first, of.last)}? If so, or if not, give that draft's exact lines`
    : `a ${type}?`;
  return `- ${linesOf(line, endLine)}, ${quote(text, 60)}: ${question}`;
}
