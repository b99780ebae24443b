import { PlandeckError } from '../../errors';

/** `hidden` lines are syntax that a repair or the front matter has used up. */
export type LineRole = 'text' | 'blank' | 'rule' | 'heading' | 'fence' | 'comment' | 'hidden';

export interface Line {
  /** From 0. */
  index: number;
  /** Offsets into the file; `end` stands before the line ending. */
  start: number;
  end: number;
  raw: string;
  /** `raw` with odd spaces made plain, and so of the same length. */
  text: string;
  /** Columns of white space before anything else. */
  indent: number;
  /** How many `>` it stands behind. */
  quote: number;
  /** The innermost list marker, as written. */
  marker: string | null;
  /** Where that marker, or else the content, starts in `text`. */
  markerAt: number;
  contentAt: number;
  content: string;
  role: LineRole;
}

/** Lines `from` up to, but not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

/** Offsets into the file. */
export interface Range {
  start: number;
  end: number;
}

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000\ufeff]|^\u200b/g;
const HAS_ODD_SPACE = new RegExp(ODD_SPACE.source);
const PLAIN_START = /^(?:[A-Za-z#|`]|\*\*\w)/;
const QUOTES = /^(?:[ \t]*>)*[ \t]*/;
const MARKER =
  /(?:[-*+–·](?=[ \t])|[-*](?=\[[ xX]\])|\d{1,3}[.)](?=[ \t]|[\u3040-\ud7af])|\d{1,3}[、．）]|[•◦▪‣●・①-⑳]\ufe0f?|\d\ufe0f?\u20e3)[ \t]*/y;
const RULE = /^[ \t]*(?:([-*_])(?:[ \t]*\1){2,}|[─━═—]{3,})[ \t]*$/;
const DEEPEST_NESTING = 50;

function columns(space: string): number {
  if (!space.includes('\t')) return space.length;
  return [...space].reduce((width, char) => (char === '\t' ? width + 4 - (width % 4) : width + 1), 0);
}

/** A line with no indentation, quote or marker. */
export function unindentedLine(raw: string, index: number, start: number): Line {
  const [end, content, role] = [start + raw.length, raw.trimEnd(), raw ? 'text' : 'blank'] as const;
  return {
    index,
    start,
    end,
    raw,
    text: raw,
    indent: 0,
    quote: 0,
    marker: null,
    markerAt: 0,
    contentAt: 0,
    content,
    role,
  };
}

function readLine(raw: string, index: number, start: number): Line {
  const isPlain = PLAIN_START.test(raw) && !HAS_ODD_SPACE.test(raw);
  if (isPlain || raw === '') return unindentedLine(raw, index, start);
  const text = raw.replace(ODD_SPACE, ' ');
  const lead = QUOTES.exec(text)?.[0] ?? '';
  const quotes = lead.includes('>') ? lead.split('>') : [lead];
  const isRule = text.length < 500 && RULE.test(text);
  const line: Line = {
    index,
    start,
    end: start + raw.length,
    raw,
    text,
    indent: columns(quotes[0] ?? ''),
    quote: quotes.length - 1,
    marker: null,
    markerAt: lead.length,
    contentAt: lead.length,
    content: '',
    role: isRule ? 'rule' : text.trim() ? 'text' : 'blank',
  };
  MARKER.lastIndex = lead.length;
  for (let found; !isRule && (found = MARKER.exec(text));) {
    line.marker = found[0].trim();
    line.markerAt = found.index;
    line.contentAt = MARKER.lastIndex;
  }
  line.content = text.slice(line.contentAt).trimEnd();
  return line;
}

export function splitLines(text: string): Line[] {
  const raws = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
  if (raws.at(-1) === '') raws.pop();
  let start = 0;
  return raws.map((raw, index) => {
    const line = readLine(raw, index, start);
    start = line.end + (text.startsWith('\r\n', line.end) ? 2 : 1);
    return line;
  });
}

/** Refuses what would take remark minutes, or overflow its stack. */
export function checkNesting(line: Line): void {
  const tooDeep = line.quote > DEEPEST_NESTING || (line.marker && line.markerAt > DEEPEST_NESTING * 4);
  const tooDense = line.content.length > 2000 && (line.content.match(/[*[]|\b_|~~/g)?.length ?? 0) > 2000;
  if (line.role !== 'text' || !(tooDeep || tooDense)) return;
  const limit = tooDeep ? `${DEEPEST_NESTING} levels` : '2,000 emphasis marks and brackets in a line';
  throw new PlandeckError('failed', `line ${line.index + 1} is nested past the limit of ${limit}`);
}

/** The same line as a paragraph that holds only `content`. */
export function withContent({ index, start, end, raw }: Line, content: string): Line {
  return Object.assign(unindentedLine(content, index, start), { end, raw, content });
}

export function isBlank(line: Line | undefined): boolean {
  return !line || line.role === 'blank' || line.role === 'hidden';
}

/** The index of the first line in [from, to) with something on it, or `to`. */
export function nextFilled(lines: Line[], from: number, to = lines.length): number {
  let index = from;
  while (index < to && isBlank(lines[index])) index += 1;
  return index;
}

export function previousFilled(lines: Line[], before: number): Line | undefined {
  let index = before - 1;
  while (index >= 0 && isBlank(lines[index])) index -= 1;
  return lines[index];
}

/** The end of [from, to) less its trailing blank lines. */
export function trimmedEnd(lines: Line[], from: number, to: number): number {
  let end = to;
  while (end > from && isBlank(lines[end - 1])) end -= 1;
  return end;
}

/** Where the list item that starts on `item` ends. */
export function itemEnd(lines: Line[], item: Line, to: number): number {
  // A list item one space further in is a sibling that was typed carelessly.
  const isInside = (line: Line, step = line.marker && !line.quote ? 1 : 0): boolean =>
    line.quote === item.quote && item.quote > 0
      ? line.markerAt > item.markerAt
      : line.indent > item.indent + step;
  let end = item.index + 1;
  for (let index = end; index < to; index += 1) {
    const line = lines[index] as Line;
    if (isBlank(line)) continue;
    const continuesFence = line.role === 'fence' && lines[index - 1]?.role === 'fence';
    if (!isInside(line) && !continuesFence) break;
    end = index + 1;
  }
  return end;
}

export function holds({ from, to }: Span, index: number): boolean {
  return index >= from && index < to;
}

export function shifted(ranges: Range[], by: number): Range[] {
  return ranges.map(({ start, end }) => ({ start: start + by, end: end + by }));
}

export function withoutCuts(text: string, cuts: Range[]): string {
  return cuts
    .toSorted((a, b) => b.start - a.start)
    .reduce((left, cut) => left.slice(0, cut.start) + left.slice(cut.end), text);
}

/** Where a line's content starts in the file. */
export function contentStart(line: Line): number {
  return line.start + line.contentAt;
}

export function textOf(lines: Line[]): string {
  return lines.map((line) => line.content).join(' ');
}

export function indentOf(line: Line): string {
  return line.text.slice(0, line.text.search(/\S/));
}

/** What a line needs before it to stand inside the same quote and list item. */
export function innerPrefix(line: Line): string {
  return line.text.slice(0, line.contentAt).replace(/[^>\t]/g, ' ');
}

export function isNumbered(line: Line): boolean {
  return /^[\d①-⑳]/.test(line.marker ?? '');
}
