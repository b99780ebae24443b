import { plainOf } from '../blocks/inline/plain';
import { readHeadingState, readStateField, readStateMark, type StateMark } from '../blocks/inline/sent-mark';
import { wordCount } from '../blocks/inline/text-tests';
import { ancestorsOf, type Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { leadSentence, saysItWentOut } from '../candidates/drafts/lead-in';
import { askDialects } from '../dialects/index';
import { headingKindOf } from '../evidence/heading-kind';
import { isOneOf, type Field } from '../outline/fields';
import { contentStart, previousFilled, shifted, type Line } from '../outline/lines';
import { cutOfLine } from './sites';

export interface PlacedMark extends StateMark {
  /** Set when the mark is a line of its own. */
  line?: Line;
}

function markIn(source: Source, field: Field): PlacedMark[] {
  const { terms, lines } = source;
  const { line, value } = field;
  const closed = askDialects(source, ({ closes }) => closes?.(field));
  const state = closed
    ? ({ state: closed === 'finished' ? 'sent' : 'skipped', status: value } as const)
    : readStateField(field, terms);
  if (state) return [{ ...state, cuts: [cutOfLine(lines, line)], line }];
  const mark =
    isOneOf(field, 'sendTo', 'to', 'channel') && line.content.endsWith(value) && readStateMark(value, terms);
  return mark
    ? [{ ...mark, cuts: shifted(mark.cuts, contentStart(line) + line.content.length - value.length) }]
    : [];
}

/**
 * Whether a draft is filed as sent, under "Sent messages" or after "Reminder sent:". It then has no mark to
 * remove.
 */
function isFiledAsSent(source: Source, { lead, opener, from }: DraftCandidate, region: Region): boolean {
  const { terms } = source;
  const above = lead ?? previousFilled(source.lines, from);
  const label = above?.role === 'text' && /[:：*]$/.test(above.content) ? leadSentence(source, above) : '';
  const isShortLabel =
    wordCount(label) <= 5 &&
    terms.ends(label, 'sent') &&
    !terms.within(label, 'negation', 'notYet', 'unsent');
  const title = !region.isIntro && terms.ends(region.name, 'sent') ? region.name : '';
  if (isShortLabel || [label, opener?.label ?? '', title].some((words) => saysItWentOut(terms, words)))
    return true;
  return ancestorsOf(region).some((above) => {
    const headingKind = headingKindOf(source, above);
    return (
      headingKind?.kind === 'completed' && headingKind.distance === 0 && terms.within(above.name, 'sent')
    );
  });
}

/** Everything that says a draft is sent or skipped, the most telling first, with cuts that point into the file. */
export function marksOf(
  source: Source,
  draft: DraftCandidate,
  region: Region,
  above: Line[] | null,
): PlacedMark[] {
  // The points under "Grounding:" are about the facts, not about the draft.
  const fieldsOn = (lines: Line[]): Field[] =>
    lines.flatMap((line) => source.field(line) ?? []).filter(({ line, bold }) => bold || !line.marker);
  const fields = [...fieldsOn(draft.tail), ...draft.fields, ...fieldsOn(above ?? []), ...draft.inherited];
  const marks = fields.flatMap((field) => markIn(source, field));
  const heading = above && region.heading;
  const inHeading = heading && readHeadingState(heading.text, source.terms);
  if (inHeading)
    marks.push({
      ...inHeading,
      cuts: shifted(inHeading.cuts, source.line(heading.from).start + heading.textAt),
    });
  return marks.length === 0 && isFiledAsSent(source, draft, region)
    ? [{ state: 'sent', status: null, cuts: [] }]
    : marks;
}

/** A second mark on a line of its own stays in view as it is, so it is not repeated here. */
export function draftStatusOf(marks: PlacedMark[]): string | null {
  const said = marks.flatMap(({ status, line }, i) => (status && (i === 0 || !line) ? [status] : []));
  return [...new Set(said)].join(' · ') || null;
}

const OPENING_LINES = 12;

/** Words such as "Do not send" in its headings, in the lines around its body, or at the top of a section above it. */
export function holdOf(source: Source, region: Region, around: Line[]): string | null {
  const above = ancestorsOf(region);
  const openings = above
    .slice(1)
    .flatMap(({ from, to }) => source.lines.slice(from, Math.min(to, from + OPENING_LINES)));
  const lines = [...around, ...openings].filter((line) => line.content && !source.isNote(line));
  const texts = [...above.map(({ label }) => label), ...lines.map(({ content }) => content)];
  const said = texts.find((text) => source.terms.within(text, 'hold'));
  return said
    ? (plainOf(said)
        .split(/(?<=[.!。]) /)
        .find((part) => source.terms.within(part, 'hold')) ?? plainOf(said))
    : null;
}
