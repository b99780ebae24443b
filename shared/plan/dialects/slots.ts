import { contentStart, type Line } from '../outline/lines';
import type { Slot } from './dialect';

/** "_[Wait for user response]_", "___" */
const BLANK = /^[*_\s]*(?:\[[^\]]*\]|<[^>]*>|\.{3})?[*_\s]*$/;

/** The rest of a line, behind a label of `labelLength` characters. */
export function slotBehind(line: Line, labelLength: number): Slot {
  const written = line.content.slice(labelLength).trim();
  return {
    line,
    start: contentStart(line) + labelLength,
    end: line.end,
    written: BLANK.test(written) ? null : written,
    fill: (words) => (words === null ? '' : ` ${words}`),
  };
}
