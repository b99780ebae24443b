import type { Line } from './lines';
import type { Fence } from './outline/fences';

/** Offsets into the file. */
export interface Range {
  start: number;
  end: number;
}

/** Where a new mark goes, and the line breaks and indentation that lead up to it. */
export interface Opening {
  at: number;
  lead: string;
  inTable?: boolean;
}

export interface Box extends Range {
  /** What stands in the range: the inside of brackets, or a ballot box. */
  written: string;
  bracketed: boolean;
  ticked: boolean;
}

export interface DoneMark {
  /** The text without it. */
  text: string;
  /** What to take out of the marked text, counted from its start. */
  cuts: Range[];
  struck: boolean;
  /** The words before and after the text, with their spaces. */
  lead: string;
  tail: string;
}

export type Tick =
  | { form: 'box'; box: Box }
  | ({ form: 'text'; written: string; mark: DoneMark | null } & Range)
  | ({ form: 'cell'; written: string } & Range);

interface SiteBase {
  notes: { text: string; cut: Range }[];
  noteOpening: Opening;
}

export interface TaskSite extends SiteBase {
  type: 'task';
  tick: Tick;
  shape: 'item' | 'row' | 'heading';
  first: Line;
  /** For a row, the column that holds its text. */
  column?: number;
}

export interface DecisionSite extends SiteBase {
  type: 'decision';
  opening: Opening;
  /** What to take out to leave it unanswered. */
  cuts: Range[];
  /** The options' own boxes, by key, when it is answered by ticking one. */
  boxes: Map<string, Box>;
}

export interface Body {
  text: string;
  /** One for each line of the text. */
  rows: Line[];
  /** What stands before the text on its first row and on the others, and after it on its last. */
  firstPrefix: string;
  prefix: string;
  suffix: string;
  fence: Fence | null;
  /** The line after it, its closing fence included. */
  to: number;
}

export interface DraftSite extends SiteBase {
  type: 'draft';
  opening: Opening;
  /** What to take out to leave it ready. */
  cuts: Range[];
  body: Body;
}

/** Where in the file the patcher may write for an item. It comes from the same reading as the item. */
export type Site = TaskSite | DecisionSite | DraftSite;

export function paragraphAfter(line: Line, prefix = ''): Opening {
  return { at: line.end, lead: `\n${prefix.trimEnd()}\n${prefix}` };
}

export function lineAfter(line: Line, prefix: string): Opening {
  return { at: line.end, lead: `\n${prefix}` };
}

/** A whole line, with the blank one above it: the reverse of the two openings. */
export function cutOfLine(lines: Line[], line: Line): Range {
  const above = lines[line.index - 1];
  const isSpacer = above?.content === '' && !above.marker && above.role !== 'fence';
  const kept = isSpacer ? (lines[line.index - 2] ?? above) : above;
  return kept ? { start: kept.end, end: line.end } : { start: 0, end: lines[1]?.start ?? line.end };
}

export function shifted(ranges: Range[], by: number): Range[] {
  return ranges.map(({ start, end }) => ({ start: start + by, end: end + by }));
}
