import type { Line, Span } from '../../lines';
import type { Reading } from '../../reading';
import type { Box } from '../../sites';

export interface OptionSpan {
  key: string;
  /** Markdown. */
  text: string;
  details: Line[];
  box: Box | null;
}

export interface OptionGroup extends Span {
  options: OptionSpan[];
  /** The word "Option" is there, so these are options under any heading. */
  explicit: boolean;
  /** For options inside a line: the text before and after them. */
  before?: string;
  after?: string;
}

export type Finder = (reading: Reading, line: Line, limit: number) => OptionGroup | null;
