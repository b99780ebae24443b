import { termsOf, type Terms } from '../../contract/terms';
import { checkNesting, splitLines, type Line, type LineRole, type Span } from './lines';
import type { Warning } from '../types';
import { commentBelow, commentReader } from './comments';
import { readFence, type Fence } from './fences';
import { findFrontMatter, type FrontMatter } from './front-matter';
import { isUnderlined, readHashHeading, readUnderlinedHeading, type Heading } from './headings';
import { findWrapper, type Wrapper } from './wrapper';

/** A file's skeleton, found line by line and mended where it is broken. Indexes count lines from 0. */
export interface Outline {
  text: string;
  lines: Line[];
  frontMatter: FrontMatter | null;
  wrapper: Wrapper | null;
  headings: Heading[];
  /** By their first line. */
  fences: Map<number, Fence>;
  comments: Map<number, Span>;
  warnings: Warning[];
}

const FENCE_REPAIRS = {
  nested: 'This fence holds fences of its own length; it was read as the outer one.',
  unclosed: 'This fence is never closed; it was read up to where the plan goes on.',
};

function assign({ lines }: Outline, { from, to }: Span, role: LineRole): void {
  for (const line of lines.slice(from, to)) line.role = role;
}

function warn(outline: Outline, index: number, message: string): void {
  outline.warnings.push({ line: index + 1, message });
}

function scanSurroundings(outline: Outline, terms: Terms): void {
  const { lines } = outline;
  outline.frontMatter = findFrontMatter(outline.text, lines, 0);
  outline.wrapper = findWrapper(lines, outline.frontMatter?.to ?? 0, terms);
  if (outline.wrapper) {
    const { open, close } = outline.wrapper;
    warn(outline, open, 'The whole plan is wrapped in a fence; it was read as Markdown.');
    for (const from of [open, close ?? open]) assign(outline, { from, to: from + 1 }, 'hidden');
    outline.frontMatter ??= findFrontMatter(outline.text, lines, open + 1);
  }
  if (outline.frontMatter) assign(outline, outline.frontMatter, 'hidden');
  if (outline.frontMatter?.problem) warn(outline, outline.frontMatter.from, outline.frontMatter.problem);
}

function scanBlocks(outline: Outline, terms: Terms): void {
  const { lines } = outline;
  const readComment = commentReader(lines);
  const hasHashHeadings = lines.some((line) => line.text.startsWith('## '));
  const wrapperEnd = outline.wrapper?.close ?? -1;
  for (const line of lines) {
    if (line.role !== 'text') continue;
    const fence = readFence(lines, line, line.index < wrapperEnd ? wrapperEnd : lines.length, terms);
    const comment = readComment(line);
    if (fence) {
      outline.fences.set(line.index, fence);
      assign(outline, fence, 'fence');
      if (fence.repair) warn(outline, line.index, FENCE_REPAIRS[fence.repair]);
      continue;
    }
    const commented = comment ?? commentBelow(lines, line);
    if (commented) {
      outline.comments.set(commented.from, commented);
      assign(outline, commented, 'comment');
    }
    if (!comment) {
      checkNesting(line);
      scanHeading(outline, line, hasHashHeadings, terms);
    }
  }
}

function scanHeading(outline: Outline, line: Line, hasHashHeadings: boolean, terms: Terms): void {
  const { lines } = outline;
  if (line.raw !== line.text) {
    const syntax = line.raw.slice(
      0,
      line.contentAt + (/^(?:#+|\[.\]) ?/.exec(line.content)?.[0].length ?? 0),
    );
    if (!line.text.startsWith(syntax))
      warn(outline, line.index, 'A non-breaking space was read as a plain one.');
  }

  let heading = readHashHeading(lines, line);
  if (!heading && isUnderlined(lines, line)) {
    heading = readUnderlinedHeading(lines, line, hasHashHeadings, terms);
    if (!heading)
      warn(outline, line.index + 1, 'This rule stands directly under text; it was not read as an underline.');
  }
  if (!heading) return;
  if (heading.style === 'unspaced') warn(outline, line.index, 'This heading has no space after its hashes.');
  outline.headings.push(heading);
  assign(outline, heading, 'heading');
}

export function scanOutline(text: string, terms: Terms = termsOf()): Outline {
  const outline: Outline = {
    text,
    lines: splitLines(text),
    frontMatter: null,
    wrapper: null,
    headings: [],
    fences: new Map(),
    comments: new Map(),
    warnings: [],
  };
  scanSurroundings(outline, terms);
  scanBlocks(outline, terms);
  return outline;
}
