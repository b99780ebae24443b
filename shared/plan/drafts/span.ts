import type { Field } from '../fields';
import type { Line, Span } from '../lines';
import type { Body } from '../sites';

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
