import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import type { Field } from '../../outline/fields';
import { nextFilled, previousFilled, type Line, type Span } from '../../outline/lines';
import type { Doubt } from '../../types';
import type { Candidate } from '../candidate';
import { liftRouting, type Body } from './body';
import type { Bounded, BoundsName } from './bounds';
import { trimmed, widened, type RuledPassage } from './doubts';
import type { Head } from './head';
import type { Bounds } from './reach';
import { tailEnd } from './tail';

/** A draft's lines: routing and other labels, the body, and what follows it for the user. */
export interface DraftCandidate extends Candidate {
  type: 'draft';
  boundedBy: BoundsName;
  head: Line[];
  /** The routing fields from the draft's head, or from the top of its fence or quote. */
  fields: Field[];
  /** The routing fields from the front matter, or from a section above. */
  inherited: Field[];
  opener: Field | null;
  /** The line that leads up to a body with no head, such as "For Sam:". */
  lead: Line | null;
  body: Body;
  /** The body with the notes that were taken off its ends. */
  untrimmed: string;
  doubts: Doubt[];
  /** The line after the body and its frame of markers or rules. */
  frameEnd: number;
  tail: Line[];
  /** All that could have been the body. */
  room: Span;
  /** The prefix that a new line needs in order to line up with the body. */
  margin: string;
}

export interface DraftParts {
  first: Line;
  region: Region;
  head: Head | null;
  lead: Line | null;
  bounded: Bounded;
  body: Body;
  room: Span;
  bounds: Bounds;
  inherited: Field[];
  margin: string;
}

/**
 * Where a draft's frame ends. Two rules frame a body when the upper one separates it from its own head or
 * heading.
 */
function frameEndOf({ lines }: Source, first: Line, { from, to, frameEnd }: Bounded): number {
  const [above, below] = [previousFilled(lines, from), lines[nextFilled(lines, to)]];
  if (frameEnd || above?.role !== 'rule' || below?.role !== 'rule') return frameEnd ?? to;
  const isOwn = above.index > first.index || previousFilled(lines, above.index)?.role === 'heading';
  return isOwn ? below.index + 1 : to;
}

export function draftOf(source: Source, parts: DraftParts): DraftCandidate {
  const { first, region, head, lead, bounded, room, bounds, inherited, margin } = parts;
  const given = head?.fields ?? [];
  const beside: RuledPassage[] = bounded.beside ?? [];
  const { lifted, body: whole } = liftRouting(
    source,
    widened(source, parts.body, beside, margin.length),
    given,
  );
  const { body, above, below, doubts } = trimmed(source, whole, beside, bounded.by === 'correction');
  const frameEnd = Math.max(whole.to, frameEndOf(source, first, bounded));
  const headEnd = Math.min(bounded.from, (whole.rows[0] as Line).index);
  const to = tailEnd(source, frameEnd, head ? room.to : frameEnd, bounds);
  return {
    type: 'draft',
    first,
    from: first.index,
    to,
    region,
    plain: body.text,
    boundedBy: bounded.by,
    head: [...source.lines.slice(first.index, headEnd), ...above],
    fields: [...given, ...lifted],
    inherited,
    opener: head?.opener ?? null,
    lead,
    body,
    untrimmed: whole.text,
    doubts,
    frameEnd,
    tail: [...below, ...source.lines.slice(frameEnd, to)],
    room,
    margin,
  };
}
