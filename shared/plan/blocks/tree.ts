import type { Heading } from '../outline/headings';
import { contentStart, itemEnd, nextFilled, type Line, type Span } from '../outline/lines';
import { readBox, type BoxedText } from './inline/box';
import { readOption } from './inline/option-line';
import { continuesLine } from './inline/plain';
import { readLineHeading } from './line-headings';
import { perSource, type Source } from './source';
import { startsTable, tableAt, type Table } from './tables';

export interface Block extends Span {
  /** An `item` has a list marker or a box. A `tag` is a line of HTML, or of colons. */
  readonly type: 'heading' | 'item' | 'paragraph' | 'table' | 'quote' | 'fence' | 'comment' | 'rule' | 'tag';
  readonly first: Line;
  /** The lines of a paragraph, or of an item's first one. */
  readonly lead: readonly Line[];
  readonly parent: Block | null;
  /** The blocks at the same level, this one included. */
  readonly siblings: readonly Block[];
  readonly position: number;
  readonly children: readonly Block[];
  readonly box: BoxedText | null;
  readonly table: Table | null;
  /** A real heading, or a paragraph of one line that may serve as one. */
  readonly heading: Heading | null;
}

type Shape = Pick<Block, 'type' | 'to'> & Partial<Pick<Block, 'lead' | 'box' | 'table' | 'heading'>>;

/** Bold leads, numbered questions, tags, properties and answer slots, which agents stack with no blank line. */
const STANDS_ALONE = /^(?:(?:✅ )?(?:~~)?\*\*|Q\d|\||<|:::|:[A-Z]+:$|[\w-]+:: |[A-Z]+: [<[]|\[\w+\]:|#\d)/;

/** A line that is any of these does not continue the one above it. */
const OPENINGS: ((source: Source, line: Line) => unknown)[] = [
  (_, line) => line.marker || STANDS_ALONE.test(line.content) || readBox(line.content, 0),
  (source, line) => source.isCorrected(line),
  (source, line) => source.field(line)?.term,
  (source, line) => startsTable(source.lines, line.index),
  (source, line) => readOption(line, source.terms) || source.terms.starts(line.content, 'recommendation'),
  (source, line) => readLineHeading(source, line),
];

const startsAnew = (source: Source, line: Line): boolean => OPENINGS.some((opens) => opens(source, line));

const startsItem = (line: Line | undefined): line is Line =>
  line?.role === 'text' && Boolean(line.marker ?? readBox(line.content, 0));

/**
 * Whether a line such as "Afternoon:" between two list items labels the second, even with no blank line above
 * it.
 */
function labelsNextItem({ lines }: Source, first: Line, line: Line): boolean {
  if (!/[:：][*_]*$/.test(line.content) || line.markerAt > first.markerAt || !startsItem(first)) return false;
  const below = lines[nextFilled(lines, line.index + 1)];
  return startsItem(below) && below.markerAt <= line.markerAt;
}

function leadOf(source: Source, first: Line, limit: number): Line[] {
  const lead = [first];
  const isCorrected = source.isCorrected(first);
  for (let line; (line = source.lines[first.index + lead.length]) && line.index < limit; lead.push(line)) {
    const isText = line.role === 'text' && line.content !== '' && line.quote === first.quote;
    if (!isText || startsAnew(source, line) || labelsNextItem(source, first, line)) break;
    if (isCorrected && !continuesLine((lead.at(-1) as Line).content, line.content)) break;
  }
  return lead;
}

function quoteEnd({ lines }: Source, first: Line, depth: number, limit: number): number {
  let end = first.index + 1;
  while (end < limit && (lines[end] as Line).quote > depth) end += 1;
  return end;
}

const headingsByLine = perSource(
  ({ outline }) => new Map(outline.headings.map((heading) => [heading.from, heading])),
);

function shapeAt(source: Source, first: Line, depth: number, limit: number): Shape {
  const { index } = first;
  const { fences, comments } = source.outline;
  const real = first.role === 'heading' && headingsByLine(source).get(index);
  if (real) return { type: 'heading', to: real.to, heading: real };
  if (first.quote > depth) return { type: 'quote', to: quoteEnd(source, first, depth, limit) };
  if (first.role === 'fence') return { type: 'fence', to: fences.get(index)?.to ?? index + 1 };
  if (first.role === 'comment') return { type: 'comment', to: comments.get(index)?.to ?? index + 1 };
  if (first.role === 'rule') return { type: 'rule', to: index + 1 };
  if (/^(?:<\/?(?:details|summary)|:::)/i.test(first.content)) return { type: 'tag', to: index + 1 };

  const table = first.marker ? null : tableAt(source.lines, index, limit);
  if (table) return { type: 'table', to: index + 2 + table.rows.length, table };
  const box = readBox(first.content, contentStart(first));
  const heading = box ? null : readLineHeading(source, first);
  const isAlone =
    heading !== null || (!first.marker && (source.isNote(first) || /^\*\*[^*]+\*\*$/.test(first.content)));
  const lead = isAlone ? [first] : leadOf(source, first, limit);
  const to = index + lead.length;
  return first.marker || box
    ? { type: 'item', to: Math.max(to, itemEnd(source.lines, first, limit)), lead, box }
    : { type: 'paragraph', to, lead, heading };
}

function blocksIn(source: Source, span: Span, parent: Block | null, depth: number): Block[] {
  const siblings: Block[] = [];
  for (let from = nextFilled(source.lines, span.from, span.to); from < span.to;) {
    const first = source.line(from);
    const isEmptyQuoteLine = first.quote > 0 && first.quote <= depth && !first.content && !first.marker;
    const shape = isEmptyQuoteLine ? null : shapeAt(source, first, depth, span.to);
    if (shape) {
      const { type, to, lead = [], box = null, table = null, heading = null } = shape;
      const position = siblings.length;
      const block = {
        type,
        from,
        to,
        first,
        lead,
        parent,
        siblings,
        position,
        box,
        table,
        heading,
        children: NONE,
      };
      const inside = { from: from + lead.length, to };
      if (type === 'quote') block.children = blocksIn(source, inside, block, depth + 1);
      else if (type === 'item' && inside.from < to) block.children = blocksIn(source, inside, block, depth);
      siblings.push(block);
    }
    from = nextFilled(source.lines, shape?.to ?? from + 1, span.to);
  }
  return siblings;
}

const NONE: Block[] = [];

/** The file's top-level blocks. Nothing changes them once they are built. */
export const blocksOf = perSource((source): readonly Block[] =>
  blocksIn(source, { from: 0, to: source.lines.length }, null, 0),
);

/** Every block at any depth, in the file's order. */
export const allBlocksOf = perSource((source): readonly Block[] => {
  const all: Block[] = [];
  const visit = (block: Block): void => {
    all.push(block);
    block.children.forEach(visit);
  };
  blocksOf(source).forEach(visit);
  return all;
});

/** The position of the first block that starts on or after a line. */
export function positionAt(blocks: readonly Span[], index: number): number {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((blocks[middle] as Span).from < index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The blocks, or any sorted spans, that start within a span. */
export function startingIn<T extends Span>(blocks: readonly T[], { from, to }: Span): T[] {
  return blocks.slice(positionAt(blocks, from), positionAt(blocks, to));
}

export const isProse = ({ type }: Block): boolean => type === 'item' || type === 'paragraph';

export const blockAbove = ({ siblings, position }: Block): Block | undefined => siblings[position - 1];
