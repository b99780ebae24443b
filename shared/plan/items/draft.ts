import { readBox } from '../blocks/inline/box';
import { realRegionOf, type Region } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { isEnclosed, readBody, readLabelledBody } from '../candidates/drafts/body';
import { enclosureAt } from '../candidates/drafts/bounds';
import { classOf, isClass } from '../candidates/drafts/classes';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { proseEnd, stepFrom } from '../candidates/drafts/reach';
import { namesCollection, headingKindOf } from '../evidence/heading-kind';
import { isRouting } from '../outline/fields';
import { isBlank, nextFilled, trimmedEnd, type Line, type Span } from '../outline/lines';
import { holdOf, marksOf, draftStatusOf } from './draft-marks';
import { readRouting } from './draft-routing';
import { UNNAMED, type DraftEntry } from './entry';
import { endOfStack, lineAfter, notesIn, paragraphAfter, type MarkSpot } from './sites';

/** A heading is a draft's own title when its section is about that draft and nothing else. */
function isAboutOneDraft(source: Source, region: Region, draft: DraftCandidate): boolean {
  if (!region.heading || region.isIntro || draft.first.indent > 0) return false;
  const kind = headingKindOf(source, region)?.kind;
  const outside = [
    ...source.lines.slice(region.from, draft.from),
    ...source.lines.slice(draft.to, region.to),
  ].filter((line) => !isBlank(line) && line.role !== 'rule');
  const isOtherItem = (line: Line): boolean =>
    readBox(line.content, 0) !== null || (line.marker !== null && kind !== 'drafts' && !source.field(line));
  if (outside.some(isOtherItem)) return false;
  if (!namesCollection(source, region) || region.label !== region.heading.text) return true;
  // "Status update" over nothing but a draft is its title, though the words alone make a briefing.
  const isNarrow =
    headingKindOf(source, region.parent)?.kind === 'drafts' || region.match?.extent !== 'whole';
  return kind === 'briefing' && outside.length === 0 && isNarrow;
}

/** The one fence or quote in a body of prose. */
function blockIn(source: Source, { body }: DraftCandidate): string | null {
  const opening = isEnclosed(body) ? null : body.rows.find((row) => classOf(source, row) === 'enclosed');
  const span = opening && enclosureAt(source, opening.index, true);
  const isOnly =
    span && !body.rows.some((row) => row.index >= span.to && classOf(source, row) === 'enclosed');
  return (isOnly && readBody(source, span, 0)?.text) || null;
}

/** The other spans that the message could have had, the most likely first. */
function widerTexts(source: Source, draft: DraftCandidate): string[] {
  const { room, body, margin, boundedBy, fields } = draft;
  if (boundedBy === 'label') return [];
  const lastRouting = fields.findLast(({ term, line }) => term && line.index < room.from)?.line.index;
  const spans: Span[] = [
    { from: room.from, to: Math.max(body.to, proseEnd(source, room.from, room.to)) },
    room,
    { from: lastRouting === undefined ? room.from : nextFilled(source.lines, lastRouting + 1), to: room.to },
  ];
  const first = body.fence?.from ?? body.rows[0]?.index;
  return spans.map((span) =>
    span.from === first && span.to === body.to
      ? body.text
      : (readBody(source, span, margin.length)?.text ?? body.text),
  );
}

/** The first release ran a body on to the next heading, rule or mark, and from the first text under its heading. */
function formerTexts(source: Source, draft: DraftCandidate, isFirst: boolean): string[] {
  const { lines } = source;
  const { room, opener, margin, region, fields } = draft;
  let end = draft.body.to;
  const isEnd = (line: Line): boolean =>
    isClass(source, line, 'heading', 'rule', 'state', 'note', 'tag') ||
    (isRouting(source.field(line)) && isBlank(lines[line.index - 1]));
  while (end < lines.length && !isEnd(source.line(end))) end = stepFrom(source, end);
  const to = trimmedEnd(lines, room.from, end);
  if (opener?.value) return to === draft.body.to ? [] : [readLabelledBody(source, opener, to).text];
  const starts =
    fields.length > 0 || !isFirst ? [room.from] : [room.from, nextFilled(lines, realRegionOf(region).from)];
  const isSame = (from: number): boolean => from === room.from && to === room.to;
  return starts
    .filter((from) => !isSame(from))
    .flatMap((from) => readBody(source, { from, to }, margin.length)?.text ?? []);
}

/**
 * The spot for a draft's mark: below the body, its frame and any stacked labels. In a list of labels, it is
 * one more.
 */
function openingOf(source: Source, { first, opener, frameEnd, to, margin }: DraftCandidate): MarkSpot {
  const last = endOfStack(source.lines, source.line(frameEnd - 1), to);
  const bullet = last.text.slice(0, last.contentAt);
  const isLabel = (line?: Line): boolean =>
    source.field(line) !== null && line?.text.startsWith(bullet) === true;
  const isListed =
    /^[-*+]$/.test(last.marker ?? '') && first !== opener?.line && [first, opener?.line, last].every(isLabel);
  return isListed ? lineAfter(last, bullet) : paragraphAfter(source.lines, last, margin);
}

export interface Neighbourhood {
  /** No other item stands above it in its region, and no other draft below. */
  isAlone: boolean;
  /** No other draft stands above it under the same real heading. */
  isFirst: boolean;
}

export function draftEntry(
  source: Source,
  draft: DraftCandidate,
  region: Region,
  { isAlone, isFirst }: Neighbourhood,
): DraftEntry {
  const ownsHeading = isAlone && isAboutOneDraft(source, region, draft);
  const { lines } = source;
  const { body, tail, margin } = draft;
  const title = ownsHeading ? region.label : '';
  const above = ownsHeading ? lines.slice(region.from, draft.from) : [];
  const {
    values,
    rest,
    isFromContact,
    lines: routingLines,
  } = readRouting(source, draft, title, isAlone ? lines.slice(region.from, draft.from) : []);
  const marks = marksOf(source, draft, region, ownsHeading ? above : null);
  const before = [...above, ...rest];
  const isShown = (line: Line): boolean => line.index !== marks[0]?.line?.index && !source.isNote(line);
  const notes = notesIn(source, [...before, ...tail]);
  const opening = openingOf(source, draft);
  const wider = widerTexts(source, draft);
  const particularsOf = (text: string): string => [values.cc, values.thread, text].join('\n');
  const [to, subject] = [values.to ?? '', values.subject ?? ''];
  const formerTo = isFromContact ? '' : to;
  return {
    item: {
      type: 'draft',
      ...UNNAMED,
      heading: ownsHeading ? region.name : '',
      ...values,
      body: body.text,
      bodyLines: { first: (body.rows[0] as Line).index + 1, last: (body.rows.at(-1) as Line).index + 1 },
      doubts: draft.doubts,
      block: blockIn(source, draft),
      whole: wider.find((text) => text.length > body.text.length) ?? null,
      state: marks[0]?.state ?? 'ready',
      hold: holdOf(source, region, [...before, ...tail]),
      status: draftStatusOf(marks),
      notes: notes.map(({ text }) => text),
      line: (ownsHeading ? (region.heading?.from ?? 0) : draft.from) + 1,
    },
    site: {
      type: 'draft',
      body,
      margin,
      routingLines,
      cuts: marks.flatMap(({ cuts }) => cuts),
      opening,
      notes,
      noteOpening: opening,
    },
    from: ownsHeading ? region.from : draft.from,
    to: draft.to,
    region,
    content: `${to}\n${subject}`,
    particulars: particularsOf(body.text),
    former: [
      ...[
        ...wider,
        ...formerTexts(source, draft, isFirst),
        ...(draft.untrimmed === body.text ? [] : [draft.untrimmed]),
      ].map((text) => ({
        content: `${formerTo}\n${subject}`,
        particulars: particularsOf(text),
      })),
      { content: `${formerTo}\n`, particulars: particularsOf(wider[0] ?? body.text) },
      { content: `${formerTo}\n` },
      { content: '\n' },
      { particulars: ['', '', draft.untrimmed].join('\n') },
    ],
    bodyRegion: draft.region.children.findLast(({ from }) => from < body.to),
    ownsHeading,
    title,
    context: before.filter(isShown),
    remarks: tail.filter((line) => isShown(line) && !routingLines.includes(line)),
    parent: null,
    children: [],
  };
}
