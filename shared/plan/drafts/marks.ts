import { isOneOf, type Field } from '../fields';
import type { Line } from '../lines';
import type { Reading } from '../reading';
import { ancestorsOf, type Region } from '../sections/region';
import { cutOfLine, shifted } from '../sites';
import type { DraftSpan } from './span';
import { readHeadingState, readStateField, readStateMark, type StateMark } from './state';

export interface PlacedMark extends StateMark {
  /** Set when the mark is a line of its own. */
  line?: Line;
}

function markIn({ terms, lines }: Reading, field: Field): PlacedMark[] {
  const { line, value } = field;
  const state = readStateField(field, terms);
  if (state) return [{ ...state, cuts: [cutOfLine(lines, line)], line }];
  const mark =
    isOneOf(field, 'sendTo', 'to', 'channel') && line.content.endsWith(value) && readStateMark(value, terms);
  return mark
    ? [
        {
          ...mark,
          cuts: shifted(mark.cuts, line.start + line.contentAt + line.content.length - value.length),
        },
      ]
    : [];
}

/** Everything that says a draft is sent or skipped, the most telling first, with cuts that point into the file. */
export function marksOf(
  reading: Reading,
  region: Region,
  span: DraftSpan,
  ownsHeading: boolean,
): PlacedMark[] {
  const { terms } = reading;
  // The points under "Grounding:" are about the facts, not about the draft.
  const trailing = span.tail
    .filter((line) => !line.marker || reading.field(line)?.bold)
    .flatMap((line) => reading.field(line) ?? []);
  const marks = [...trailing, ...span.fields].flatMap((field) => markIn(reading, field));
  const heading = ownsHeading ? region.heading : null;
  const inHeading = heading && readHeadingState(heading.text, terms);
  if (inHeading)
    marks.push({
      ...inHeading,
      cuts: shifted(inHeading.cuts, reading.line(heading.from).start + heading.textAt),
    });
  const isFiledAsSent = ancestorsOf(region).some(
    ({ kind, typedBy, label }) =>
      kind === 'completed' && typedBy === 'vocabulary' && terms.within(label, 'sent'),
  );
  return marks.length === 0 && isFiledAsSent ? [{ state: 'sent', status: null, cuts: [] }] : marks;
}

/** A second mark on a line of its own stays in view as it is, so it is not repeated here. */
export function statusOf(marks: PlacedMark[]): string | null {
  const said = marks.flatMap(({ status, line }, i) => (status && (i === 0 || !line) ? [status] : []));
  return [...new Set(said)].join(' · ') || null;
}
