import type { Box } from '../../../blocks/inline/box';
import type { Source } from '../../../blocks/source';
import type { Line, Span } from '../../../outline/lines';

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
  /** The options have no letters or numbers, so only the question above makes them options. */
  implied?: boolean;
  /** Words such as "Pick one" or "Which…?" confirm that the implied options are a choice. */
  isCued?: boolean;
  /** The user has said that these are the options. */
  isByUser?: boolean;
  /** For options inside a line: the text before and after them. */
  before?: string;
  after?: string;
}

export type Finder = (source: Source, line: Line, limit: number) => OptionGroup | null;
