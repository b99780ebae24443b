import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { fenceContent, insideOf, type Fence } from '../../outline/fences';
import { holds, indentOf, withContent, type Line } from '../../outline/lines';
import { readBody, readLabelledBody, type Body } from './body';
import { boundsFrom, enclosureAt } from './bounds';
import { classOf } from './classes';
import { draftOf, type DraftCandidate } from './draft';

function naturalEnd(source: Source, start: Line, region: Region, around: DraftCandidate | null): number {
  if (around && start.index < around.body.to) return around.body.to;
  if (start.quote > 0) return enclosureAt(source, start.index).to;
  return boundsFrom(source, start.index, { region, floor: start.indent, above: 0 }).to;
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

/** A message from the line where the user says it starts. It keeps the routing of the draft that it corrects. */
export function correctedDraft(
  source: Source,
  start: Line,
  last: Line | null,
  region: Region,
  around: DraftCandidate | null,
): DraftCandidate | null {
  const fence = [...source.outline.fences.values()].find((one) => holds(insideOf(one), start.index));
  const from = fence?.from ?? start.index;
  const to = fence?.to ?? (last ? last.index + 1 : naturalEnd(source, start, region, around));
  const body = fence ? readBody(source, fence, 0) : bareBody(source, start, to);
  if (!body) return null;
  const fields = around?.fields.filter(({ line }) => line.index < from) ?? [];
  const isHeaded = around !== null && around.from < from;
  const draft = draftOf(source, {
    first: isHeaded ? around.first : source.line(from),
    region,
    head: isHeaded ? { fields, opener: around.opener, to: from } : null,
    lead: null,
    bounded: { by: 'correction', from, to },
    body,
    room: { from: Math.min(from, around?.room.from ?? from), to: Math.max(to, around?.room.to ?? to) },
    bounds: { region, floor: around?.first.indent ?? start.indent, above: 0 },
    inherited: around?.inherited ?? [],
    margin: around?.margin ?? indentOf(start),
  });
  return fence ? partOfFence(source, draft, fence, start, last) : draft;
}
