import type { Region, Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { allBlocksOf } from '../../blocks/tree';
import { fenceContent, insideOf, type Fence } from '../../outline/fences';
import { holds, indentOf, isBlank, withContent, type Line } from '../../outline/lines';
import { readBody, readLabelledBody, type Body } from './body';
import { boundsFrom, enclosureAt } from './bounds';
import { classOf } from './classes';
import { draftOf, type DraftCandidate } from './draft';

/** Where the user says that a message starts. */
export interface MessageStart {
  start: Line;
  region: Region;
  /** The draft that the reader saw there, whose routing and marks the message keeps. */
  around: DraftCandidate | null;
}

/**
 * Finds the draft that a corrected start belongs to. Only the first message under some routing inherits it,
 * so a second is not sent to the wrong person.
 */
export function messageStartAt(
  start: Line,
  regions: Regions,
  listed: DraftCandidate[],
  above?: DraftCandidate,
): MessageStart {
  const all = listed.filter(({ from, to, room }) => holds({ from, to: Math.max(to, room.to) }, start.index));
  const holding = all.findLast(({ fields, opener }) => fields.length > 0 || opener) ?? all.at(-1);
  const isTaken = above !== undefined && holding !== undefined && holding.from < above.body.to;
  return { start, region: regions.at(start.index), around: (!isTaken && holding) || null };
}

/**
 * Where a message ends if the user gave only its start. Prose ends with its paragraph, so that no note slips
 * in.
 */
function naturalEnd(source: Source, { start, region, around }: MessageStart): number {
  if (around && start.index < around.body.to) return around.body.to;
  if (start.quote > 0) return enclosureAt(source, start.index).to;
  const { by, from, to } = boundsFrom(source, start.index, { region, floor: start.indent, above: 0 });
  if (by !== 'prose' && from === start.index) return to;
  return allBlocksOf(source).findLast((block) => holds(block, start.index))?.to ?? start.index + 1;
}

function bareBody(source: Source, start: Line, to: number): Body | null {
  const field = source.field(start);
  if (field?.value && classOf(source, start) === 'opener') return readLabelledBody(source, field, to);
  const isOneItem =
    start.marker !== null && !source.lines.slice(start.index + 1, to).some(({ marker }) => marker);
  return isOneItem
    ? readLabelledBody(source, { line: start, valueAt: start.contentAt }, to)
    : readBody(source, { from: start.index, to }, start.indent);
}

/** Some lines of a fence are the message. The others are shown beside it, as plain lines. */
function partOfFence(
  source: Source,
  draft: DraftCandidate,
  fence: Fence,
  start: Line,
  last: Line | null,
): DraftCandidate {
  const inside = insideOf(fence);
  const part = { from: start.index, to: Math.min((last?.index ?? Infinity) + 1, inside.to) };
  const shown = (from: number, to: number): Line[] =>
    source.lines
      .slice(from, to)
      .filter(({ index }) => !draft.fields.some(({ line }) => line.index === index))
      .map((line) => withContent(line, line.text.trim()));
  const text = fenceContent(source.lines, fence, part);
  return {
    ...draft,
    plain: text,
    body: { ...draft.body, text, rows: source.lines.slice(part.from, part.to) },
    head: [...draft.head, ...shown(inside.from, part.from)],
    tail: [...shown(part.to, inside.to), ...draft.tail],
  };
}

/**
 * Keeps the lines that a correction cut off on the draft's card. Marks go below them, where the reader
 * expects them.
 */
function withRemainder(
  { lines }: Source,
  draft: DraftCandidate,
  around: DraftCandidate | null,
): DraftCandidate {
  if (!around || around.frameEnd <= draft.frameEnd) return draft;
  const to = Math.max(draft.to, around.to);
  return { ...draft, to, frameEnd: around.frameEnd, tail: lines.slice(draft.frameEnd, to) };
}

export function endedBefore(draft: DraftCandidate, index: number): DraftCandidate {
  if (draft.to <= index) return draft;
  const frameEnd = draft.frameEnd > index ? draft.body.to : draft.frameEnd;
  return { ...draft, frameEnd, to: index, tail: draft.tail.filter((line) => line.index < index) };
}

/** A message from the line where the user says it starts, to `last` or to where it would end by itself. */
export function correctedDraft(
  source: Source,
  messageStart: MessageStart,
  last: Line | null,
): DraftCandidate | null {
  const { start, region, around } = messageStart;
  const rows = around?.body.rows.filter((row) => !isBlank(row)) ?? [];
  if (around && rows[0] === start && (last === null || last === rows.at(-1)))
    return { ...around, boundedBy: 'correction' };

  const fenceAround = (line: Line): Fence | undefined =>
    [...source.outline.fences.values()].find((one) => holds(insideOf(one), line.index));
  const opened = fenceAround(start);
  const from = opened?.from ?? start.index;
  // A message may open with a block of code, and go on below it.
  const fence = last && opened && last.index >= opened.to && start.index === from + 1 ? undefined : opened;
  const to =
    fence?.to ?? (last ? (fenceAround(last)?.to ?? last.index + 1) : naturalEnd(source, messageStart));
  const body = fence ? readBody(source, fence, 0) : bareBody(source, source.line(from), to);
  if (!body) return null;
  const fields = around?.fields.filter(({ line }) => line.index < from) ?? [];
  const isHeaded = around !== null && around.from < from;
  const draft = draftOf(source, {
    first: isHeaded ? around.first : source.line(from),
    region: around?.region ?? region,
    head: isHeaded ? { fields, opener: around.opener, to: from } : null,
    lead: null,
    bounded: { by: 'correction', from, to },
    body,
    room: { from: Math.min(from, around?.room.from ?? from), to: Math.max(to, around?.room.to ?? to) },
    bounds: { region, floor: around?.first.indent ?? start.indent, above: 0 },
    inherited: around?.inherited ?? [],
    margin: around?.margin ?? indentOf(start),
  });
  return withRemainder(source, fence ? partOfFence(source, draft, fence, start, last) : draft, around);
}
