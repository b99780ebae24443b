import type { Line } from '../../shared/plan/outline/lines';
import type { Heading } from '../../shared/plan/outline/headings';
import type { LineEdit } from '../disk/line-edits';

export const DEEPEST_LEVEL = 6;

export function atLevel(lines: Line[], { from, to, text, textAt, style }: Heading, level: number): LineEdit {
  const written = style === 'setext' ? text : (lines[from] as Line).raw.slice(textAt);
  return { from, to, lines: [`${'#'.repeat(level)} ${written}`.trimEnd()] };
}

/** Each heading one level under its parent. `topLevel` places those that have none. */
export function levelsOf(headings: Heading[], topLevel: (heading: Heading) => number): Map<Heading, number> {
  const levels = new Map<Heading, number>();
  let parents: Heading[] = [];
  for (const heading of headings) {
    parents = [...parents.filter(({ level }) => level < heading.level), heading];
    levels.set(heading, topLevel(parents[0] as Heading) + parents.length - 1);
  }
  return levels;
}

export function relevel(
  lines: Line[],
  headings: Heading[],
  topLevel: (heading: Heading) => number,
): LineEdit[] {
  return [...levelsOf(headings, topLevel)]
    .filter(([heading, level]) => level !== heading.level)
    .map(([heading, level]) => atLevel(lines, heading, Math.min(level, DEEPEST_LEVEL)));
}
