import { classifyHeading } from '../../contract/classify';
import type { Terms } from '../../contract/terms';
import { isOneOf, isRouting, readField } from './fields';
import { isBlank, previousFilled, trimmedEnd, type Line, type Span } from './lines';

/** From its opening line through its closing one, if it has one. */
export interface Fence extends Span {
  /** The opening backticks or tildes. */
  run: string;
  info: string;
  closed: boolean;
  /** `nested`: it holds fences as long as itself, where CommonMark would end it. */
  repair: 'nested' | 'unclosed' | null;
}

export interface FenceLine {
  run: string;
  info: string;
}

const FENCE = /^(?:(`{3,})([^`]*)|(~{3,})([^~]*))$/;
/** Bounds the search for a partner, so that a file of stray fences is read in linear time. */
const MOST_INNER_FENCES = 100;

export function readFenceLine(line: Line | undefined): FenceLine | null {
  const found = line && FENCE.exec(line.content);
  return found ? { run: found[1] ?? found[3] ?? '', info: (found[2] ?? found[4] ?? '').trim() } : null;
}

export const isHeadingLike = (line: Line | undefined): boolean => /^#{1,6}\s/.test(line?.text ?? '');

/** A bare fence opens a block when text leads up to it and more follows at once. */
function looksLikeOpener(lines: Line[], line: Line, terms: Terms): boolean {
  const [before, after] = [lines[line.index - 1], lines[line.index + 1]];
  if (!after?.content || after.role === 'rule' || readFenceLine(after) || readField(after, terms)?.bold)
    return false;
  return !/^#{2,6}\s/.test(after.text) && (!before?.content || /[:：]$/.test(before.content));
}

function opensNextDraft(lines: Line[], line: Line, terms: Terms): boolean {
  const field = readField(previousFilled(lines, line.index), terms);
  const isLabelled = (isRouting(field) || isOneOf(field, 'thread')) && field?.bold === true;
  const after = lines[line.index + 1];
  return isLabelled && !isBlank(after) && !isHeadingLike(after) && !readField(after, terms)?.bold;
}

/** Where the plan plainly goes on, inside a fence that nothing closes. */
function resumesPlan(lines: Line[], line: Line, terms: Terms): boolean {
  if (isHeadingLike(line)) {
    const isSpaced = isBlank(lines[line.index - 1]);
    return line.text.startsWith('##')
      ? isSpaced || classifyHeading(line.text) !== null
      : isSpaced && isBlank(lines[line.index + 1]) && classifyHeading(line.text) !== null;
  }
  const field = readField(line, terms);
  return (
    field?.bold === true && isOneOf(field, 'sendTo', 'to', 'channel', 'sent', 'skipped', 'grounding', 'note')
  );
}

interface Partners {
  /** The line at which CommonMark would close the fence. */
  first: Line | null;
  /** The line at which the fence closes if inner fences are paired up. */
  balanced: Line | null;
  /** Something before `first`, or `first` itself, opens a block. */
  interrupted: boolean;
  /** Where its quote, or the search, ends. */
  limit: number;
}

function findPartners(lines: Line[], open: Line, run: string, end: number, terms: Terms): Partners {
  const found: Partners = { first: null, balanced: null, interrupted: false, limit: open.index + 1 };
  for (let depth = 1, seen = 0; found.limit < end && seen < MOST_INNER_FENCES; found.limit += 1) {
    const line = lines[found.limit] as Line;
    if (line.quote < open.quote) break;
    const fence = readFenceLine(line);
    if (
      !fence?.run.startsWith(run) ||
      line.quote > open.quote ||
      line.marker ||
      line.markerAt > open.contentAt + 3
    )
      continue;
    seen += 1;
    const startsDraft = opensNextDraft(lines, line, terms);
    const opens = startsDraft || fence.info !== '' || looksLikeOpener(lines, line, terms);
    if (opens && !found.first) found.interrupted = true;
    if (!fence.info) found.first ??= line;
    if (startsDraft) break;
    depth += opens ? 1 : -1;
    if (depth === 0) return { ...found, balanced: line };
  }
  return found;
}

export function readFence(lines: Line[], open: Line, end: number, terms: Terms): Fence | null {
  const opener = readFenceLine(open);
  if (!opener) return null;
  const { first, balanced, interrupted, limit } = findPartners(lines, open, opener.run, end, terms);
  const base = { ...opener, from: open.index };
  if (balanced)
    return { ...base, to: balanced.index + 1, closed: true, repair: balanced === first ? null : 'nested' };

  let resume = open.index + 1;
  const stop = first?.index ?? limit;
  const leavesItem = (line: Line): boolean => !isBlank(line) && open.indent > 0 && line.indent === 0;
  while (
    resume < stop &&
    !resumesPlan(lines, lines[resume] as Line, terms) &&
    (first || !leavesItem(lines[resume] as Line))
  )
    resume += 1;
  if (first && (resume === stop || !interrupted))
    return { ...base, to: first.index + 1, closed: true, repair: null };
  return { ...base, to: trimmedEnd(lines, open.index + 1, resume), closed: false, repair: 'unclosed' };
}

/** The lines between a fence's marks. */
export function insideOf(fence: Fence): Span {
  return { from: fence.from + 1, to: fence.closed ? fence.to - 1 : fence.to };
}

/** A line as written, less `quotes` quote marks and then up to `indent` spaces. */
export function stripPrefix(line: Line, quotes: number, indent: number): string {
  let at = 0;
  for (let n = 0; n < quotes; n += 1) at += /^[ \t]*> ?/.exec(line.text.slice(at))?.[0].length ?? 0;
  for (let width = 0; width < indent && /[ \t]/.test(line.text[at] ?? ''); at += 1)
    width += line.text[at] === '\t' ? 4 : 1;
  return line.raw.slice(at);
}

export function fenceContent(lines: Line[], fence: Fence, { from, to }: Span = insideOf(fence)): string {
  const open = lines[fence.from] as Line;
  const lead = open.text.slice(0, open.contentAt).replace(/^.*> ?/, '');
  return lines
    .slice(from, to)
    .map((line) => stripPrefix(line, open.quote, lead.replaceAll('\t', '    ').length))
    .join('\n');
}
