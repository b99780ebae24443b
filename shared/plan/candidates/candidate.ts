import type { Region } from '../blocks/regions';
import type { Line, Span } from '../outline/lines';

/** Some lines that could be an item. Whether they are one is for the evidence to say. */
export interface Candidate extends Span {
  /** The line that identifies the candidate. */
  first: Line;
  region: Region;
  /** What it says, as plain text and without marks: a task's title, a question or a message. */
  plain: string;
}
