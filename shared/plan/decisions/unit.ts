import { isOneOf } from '../fields';
import { isBlank, isNumbered, type Line, type Span } from '../lines';
import type { Reading } from '../reading';
import { isQuestion, type Region } from '../sections/region';
import { findRecommended, isMark, recommends } from './answer';
import type { OptionGroup } from './options/group';
import { listedOptions } from './options/lists';

/** The lines of one decision. */
export interface Unit extends Span {
  /** The lines that ask; none when the heading does. */
  question: Line[];
  group: OptionGroup | null;
}

/** A plain list under a question holds its options, when it is numbered or one item is recommended. */
export function impliedOptions(reading: Reading, { from, to }: Span): OptionGroup | null {
  const lines = reading.lines.slice(from, to).filter((line) => !isBlank(line) && !isMark(reading, line));
  const at = lines.findIndex((line) => line.marker && line.role === 'text');
  const [label, first] = [reading.field(lines[at - 1]), lines[at]];
  const isContext = (isOneOf(label, 'aside') && !label.value) || isOneOf(reading.field(first), 'aside');
  const group = first && !isContext && listedOptions(reading, first, to);
  if (!group || group.options.some(({ text, box }) => box || isQuestion(text))) return null;
  const isRecommended = lines.some((line) =>
    line.index >= group.to ? recommends(reading, line) : /\(recommended|⭐|←/i.test(line.content),
  );
  return isNumbered(first) || isRecommended ? group : null;
}

/** Letters alone also number steps and clauses, so they need a question or a recommendation beside them. */
export function isOffered(
  reading: Reading,
  region: Region,
  { from, to, group }: Unit,
  question: string,
): boolean {
  if (!group) return false;
  const isAsked =
    region.kind === 'decisions' || isQuestion(question) || reading.terms.starts(question, 'asking');
  const verdicts = reading.lines.slice(from, to).filter((line) => recommends(reading, line));
  return (
    group.explicit ||
    isAsked ||
    findRecommended(
      verdicts.map(({ content }) => content),
      group.options,
      reading.terms,
    ) !== null
  );
}
