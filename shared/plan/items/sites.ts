import type { Box } from '../blocks/inline/box';
import type { Source } from '../blocks/source';
import type { Cell, CellMark } from '../blocks/tables';
import type { Body } from '../candidates/drafts/body';
import type { TaskCandidate } from '../candidates/tasks/index';
import type { Tick } from '../candidates/tasks/words';
import type { Slot } from '../dialects/dialect';
import { splitStamp } from '../outline/fields';
import { isBlank, type Line, type Range } from '../outline/lines';

/** Where a new mark goes, with the line breaks and indentation before and after it. */
export interface MarkSpot {
  at: number;
  lead: string;
  trail?: string;
  inTable?: boolean;
}

export interface PlacedNote {
  text: string;
  cut: Range;
}

/** Where in the file the patcher may write for an item. It comes from the same reading as the item. */
interface SiteBase {
  notes: PlacedNote[];
  noteOpening: MarkSpot;
}

export interface TaskSite extends SiteBase {
  type: 'task';
  tick: Tick;
  shape: TaskCandidate['shape'];
  first: Line;
  /** For a row, the column that holds its text. */
  column?: number;
  /** Lines below it that close it, to take out when it is opened again. */
  cuts: Range[];
}

export interface DecisionSite extends SiteBase {
  type: 'decision';
  opening: MarkSpot;
  /** A spot below the details, which is used for the mark if it reads back there. */
  closing: MarkSpot | null;
  /** What to take out to leave it unanswered. */
  cuts: Range[];
  /** The options' own boxes, by key, when it is answered by ticking one. */
  boxes: Map<string, Box>;
  /** A tool's own place for the answer, and a blank "Answer:" line. */
  slot: Slot | null;
  blank: Slot | null;
}

export interface DraftSite extends SiteBase {
  type: 'draft';
  opening: MarkSpot;
  /** What to take out to leave it ready. */
  cuts: Range[];
  body: Body;
  /** What a line needs before it to stand beside the body. */
  margin: string;
  /** The lines that give its To, Cc, Bcc, Subject and thread. They may stand in its fence, or in another section. */
  routingLines: Line[];
}

export function lineAfter(line: Line, prefix: string): MarkSpot {
  return { at: line.end, lead: `\n${prefix}` };
}

/** A paragraph of its own: it must not run on into the text below, nor be underlined by a rule. */
export function paragraphAfter(lines: Line[], line: Line, prefix = ''): MarkSpot {
  const below = lines[line.index + 1];
  const gap = `\n${prefix.trimEnd()}`;
  const interrupts = /^(?:[-*+]|1[.)])$/.test(below?.marker ?? '') || below?.content.startsWith(':::');
  const isProse = below?.role === 'text' && below.content !== '' && !interrupts;
  const wouldJoin = below?.role === 'rule' || isProse;
  if (wouldJoin && line.role === 'heading') return { ...lineAfter(line, prefix), trail: gap };
  return { at: line.end, lead: `${gap}\n${prefix}`, trail: wouldJoin ? gap : '' };
}

/** The last of the lines that are stacked under `line` with no gap, short of `limit`. */
export function endOfStack(lines: Line[], line: Line, limit: number): Line {
  let last = line;
  for (let next; (next = lines[last.index + 1]) && next.index < limit && next.content;) last = next;
  return last;
}

/** Like `endOfStack`, but stops before any line that starts a Markdown block. */
export function endOfParagraph(lines: Line[], line: Line, limit: number): Line {
  const stack = lines.slice(line.index + 1, endOfStack(lines, line, limit).index + 1);
  const block = stack.find(
    ({ role, marker, quote, content }) =>
      role !== 'text' || marker || quote !== line.quote || content.includes('|'),
  );
  return block ? (lines[block.index - 1] as Line) : (stack.at(-1) ?? line);
}

export function cellOpening(cell: Cell): MarkSpot {
  return { at: cell.end, lead: '<br>', inTable: true };
}

/** The range that removes a mark's line, together with the blank line that was added with it. */
export function cutOfLine(lines: Line[], line: Line): Range {
  const [above, below] = [lines[line.index - 1], lines[line.index + 1]];
  const isUnderHeading =
    above?.role === 'heading' && below && isBlank(below) && !isBlank(lines[line.index + 2]);
  if (isUnderHeading && splitStamp(line.content).stamp) return { start: above.end, end: below.end };
  const isSpacer = above?.content === '' && !above.marker && above.role !== 'fence';
  const kept = isSpacer ? (lines[line.index - 2] ?? above) : above;
  return kept ? { start: kept.end, end: line.end } : { start: 0, end: lines[1]?.start ?? line.end };
}

export function notesIn(source: Source, lines: Line[]): PlacedNote[] {
  return lines
    .filter((line) => source.isNote(line))
    .map((line) => ({
      text: splitStamp(source.field(line)?.value ?? '').words,
      cut: cutOfLine(source.lines, line),
    }));
}

export function notesInCell(marks: CellMark[]): PlacedNote[] {
  return marks.map(({ value, cut }) => ({ text: splitStamp(value).words, cut }));
}
