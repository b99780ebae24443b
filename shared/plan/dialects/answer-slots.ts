import { contentStart, type Line } from '../outline/lines';
import type { Slot } from './dialect';

/** "_[Wait for user response]_" and "___", but not "[B]". */
const BLANK = /^[*_\s]*(?:\[(?!\w\])[^\]]*\]|<[^>]*>|\.{3})?[*_\s]*$/;
/** Matches a line that cannot be an answer: a label, a tag, a table, or another question. */
const NO_ANSWER = /^[*_[<|:#]|[?？:：]\W*$/;

const isAnswerLine = (line: Line | undefined): line is Line =>
  line?.role === 'text' && !line.marker && line.content !== '' && !NO_ANSWER.test(line.content);

/** The rest of a line, behind a label of `labelLength` characters. People also type on the line `below` a bare label. */
export function slotBehind(line: Line, labelLength: number, below?: Line): Slot {
  const [label, rest] = [line.content.slice(0, labelLength), line.content.slice(labelLength)];
  const isInsideBold = label.split('**').length === 2 && rest.endsWith('**');
  const own = (isInsideBold ? rest.slice(0, -2) : rest).trim();
  const isBelow = rest === '' && isAnswerLine(below);
  const written = isBelow ? below.content : own;
  return {
    line,
    start: contentStart(line) + labelLength,
    end: isInsideBold ? contentStart(line) + line.content.length - 2 : (isBelow ? below : line).end,
    written: BLANK.test(written) ? null : written,
    fill: (words) => (words === null ? '' : ` ${words}`),
  };
}
