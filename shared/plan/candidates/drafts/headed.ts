import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import type { Field } from '../../outline/fields';
import { indentOf, innerPrefix, nextFilled, previousFilled, type Line } from '../../outline/lines';
import { IN_QUOTATION_MARKS, readBody, readLabelledBody } from './body';
import { boundsFrom, type Bounded } from './bounds';
import { classOf, isClass } from './classes';
import { draftOf, type DraftCandidate, type DraftParts } from './draft';
import { headOfLabel, type Head } from './head';
import { leaves, proseEnd, reachOf, type Bounds } from './reach';

/** A head, and where it stands. */
export interface Headed {
  first: Line;
  head: Head;
  region: Region;
  inherited: Field[];
}

type Placed = Pick<DraftParts, 'bounded' | 'body' | 'room' | 'margin'>;

function linesAbove({ lines }: Source, { index }: Line): number {
  let count = 0;
  while (lines[index - count - 1]?.role === 'text') count += 1;
  return count;
}

function behindLabel(source: Source, { first, region }: Headed, opener: Field): Placed {
  const { line } = opener;
  const bounds = {
    region,
    floor: line.indent + Number(line.marker !== null),
    above: linesAbove(source, line),
  };
  const isQuotedWhole = IN_QUOTATION_MARKS.test(opener.value);
  const to = isQuotedWhole
    ? line.index + 1
    : proseEnd(source, line.index, reachOf(source, line.index, bounds), true);
  const bounded = { by: 'label', from: line.index, to } as const;
  const margin = line.marker ? innerPrefix(line) : indentOf(first);
  return { bounded, body: readLabelledBody(source, opener, to), room: bounded, margin };
}

/** Prose or a quoted original between the routing and a "Draft:" label is for the user. */
function labelFurtherDown(source: Source, bounded: Bounded, reach: number, bounds: Bounds): Field | null {
  const { lines, terms } = source;
  const below = lines[nextFilled(lines, reach)];
  const label =
    below && classOf(source, below) === 'opener' && !leaves(source, below, bounds)
      ? source.field(below)
      : null;
  const isQuotedSource = terms.ends(previousFilled(lines, bounded.from)?.content ?? '', 'source', 'quoting');
  return label?.term && (bounded.by === 'prose' || isQuotedSource) ? label : null;
}

/** The first line under a head, past the rule that may part the two. */
function startBelow(source: Source, { first, head }: Headed): Line | null {
  const { lines } = source;
  const next = nextFilled(lines, head.to);
  const start = lines[lines[next]?.role === 'rule' ? nextFilled(lines, next + 1) : next];
  if (!start || isClass(source, start, 'routing', 'state', 'note', 'tag')) return null;
  const isNextItem = first.marker && start.marker && start.indent <= first.indent;
  return isNextItem && !start.quote ? null : start;
}

/** A head with its body, behind its label or below it. */
export function headedDraft(source: Source, headed: Headed): DraftCandidate | null {
  const { first, head, region } = headed;
  const finish = (placed: Placed): DraftCandidate =>
    draftOf(source, { ...headed, ...placed, lead: null, bounds: { region, floor: first.indent, above: 0 } });
  if (head.opener?.value) return finish(behindLabel(source, headed, head.opener));

  const start = startBelow(source, headed);
  const isInItem = start !== null && first.marker !== null && start.indent > first.indent;
  const hasSubject = head.fields.some(({ term }) => term === 'subject');
  const bounds = { region, floor: first.indent + Number(isInItem), above: 0, hasSubject };
  if (!start || leaves(source, start, bounds)) return null;
  const { reach, ...bounded } = boundsFrom(source, start.index, bounds);
  const label = head.opener ? null : labelFurtherDown(source, bounded, reach, bounds);
  if (label) return headedDraft(source, { ...headed, head: headOfLabel(source, label, head.fields) });
  const margin = isInItem ? innerPrefix(first) : indentOf(first);
  const body = readBody(source, bounded, margin.length);
  return body && finish({ bounded, body, room: { from: start.index, to: reach }, margin });
}
