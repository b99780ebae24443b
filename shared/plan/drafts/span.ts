import type { Field } from '../fields';
import type { Line, Span } from '../lines';
import type { Reading } from '../reading';
import type { Region } from '../sections/region';
import type { Body } from '../sites';
import { tailEnd, type Bounds } from './extent';

/** A draft's lines: routing and other labels, the body, and trailing metadata. */
export interface DraftSpan extends Span {
  head: Line[];
  /** From its head, or from the front matter or a section above it. */
  fields: Field[];
  body: Body;
  tail: Line[];
  /** What a line needs before it to stand beside the body. */
  margin: string;
}

/** Lines that a recogniser has looked at, and the draft in them if there was one. */
export interface Step {
  draft: DraftSpan | null;
  to: number;
}

export type Recogniser = (reading: Reading, region: Region, line: Line) => Step | null;

export function withTail(reading: Reading, draft: Omit<DraftSpan, 'tail' | 'to'>, bounds: Bounds): DraftSpan {
  const to = tailEnd(reading, draft.body.to, bounds);
  return { ...draft, to, tail: reading.lines.slice(draft.body.to, to) };
}

export function greets({ terms }: Reading, text: string): boolean {
  const [first = ''] = text.split('\n', 1);
  return terms.starts(first, 'greeting') || /^.{1,24}(?:様|さま|さん|님)[,、]?$/.test(first.trim());
}
