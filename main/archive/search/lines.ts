import type { MatchingLine, SearchHit } from '../../../shared/api/archive';
import type { Digest } from '../digest';
import { searchWordsOf } from '../search-words';

/** A plan's text with \n line ends, and the same without case or accents. */
export interface Searchable {
  text: string;
  simple: string;
}

const LINE_MARKS = /^(?:\s|>|#{1,6}\s|[-*+]\s|\d+[.)]\s|\[.\]\s|\|)+|\*\*|~~|`/g;
const SUBHEADING = /^#{2,6} /;
const EXCERPT = { before: 60, length: 200 };

export function hasLineWithAll({ simple }: Searchable, terms: string[]): boolean {
  const longest = terms.reduce((a, b) => (b.length > a.length ? b : a));
  for (let at = simple.indexOf(longest); at >= 0;) {
    const end = simple.indexOf('\n', at);
    const line = simple.slice(simple.lastIndexOf('\n', at) + 1, end < 0 ? undefined : end);
    if (terms.every((term) => line.includes(term))) return true;
    at = end < 0 ? -1 : simple.indexOf(longest, end);
  }
  return false;
}

/** The lines that hold the most of `terms`, each as the start of a word: open items first, then in document order. */
export function matchingLines(
  { text, simple }: Searchable,
  terms: string[],
  { headings, openLines }: Pick<Digest, 'headings' | 'openLines'>,
  limit: number,
): Pick<SearchHit, 'lines' | 'more'> {
  const written = text.split('\n');
  const candidates = simple
    .split('\n')
    .map((line, at) => ({ at, most: terms.filter((term) => line.includes(term)).length }))
    .filter(({ most }) => most > 0)
    .sort((a, b) => b.most - a.most);

  // Splitting a line into words is the costly part, so stop once no further line can do as well.
  let best: Omit<MatchingLine, 'heading'>[] = [];
  let bestCount = 1;
  for (const { at, most } of candidates) {
    if (most < bestCount) break;
    const { count, ...excerpt } = markWords((written[at] ?? '').replace(LINE_MARKS, '').trimEnd(), terms);
    if (count > bestCount) [best, bestCount] = [[], count];
    if (count === bestCount) best.push({ line: at + 1, open: openLines.includes(at + 1), ...excerpt });
  }
  // A note is not parsed, so it has no list of headings.
  const headingOver = (line: number): string | undefined =>
    headings.length > 0
      ? headings.findLast((heading) => heading.line < line)?.heading
      : written.findLast((source, at) => at + 1 < line && SUBHEADING.test(source))?.replace(LINE_MARKS, '');
  const shown = best.sort((a, b) => Number(b.open) - Number(a.open) || a.line - b.line).slice(0, limit);
  return {
    lines: shown.map((match) => ({ ...match, heading: headingOver(match.line) ?? null })),
    more: best.length - shown.length,
  };
}

function markWords(line: string, terms: string[]): Pick<MatchingLine, 'text' | 'marks'> & { count: number } {
  const met = new Set<string>();
  const marks: [number, number][] = [];
  for (const word of searchWordsOf(line)) {
    const matches = terms.filter((term) => word.term.startsWith(term));
    if (matches.length === 0) continue;
    for (const term of matches) met.add(term);
    const typed = Math.max(...matches.map(({ length }) => length));
    const end = word.end - word.start === word.term.length ? word.start + typed : word.end;
    const last = marks.at(-1);
    if (last && word.start <= last[1]) last[1] = Math.max(last[1], end);
    else marks.push([word.start, end]);
  }
  return { count: met.size, ...excerptOf(line, marks) };
}

function excerptOf(line: string, marks: [number, number][]): Pick<MatchingLine, 'text' | 'marks'> {
  if (line.length <= EXCERPT.length) return { text: line, marks };
  const start = Math.max(0, (marks[0]?.[0] ?? 0) - EXCERPT.before);
  const end = start + EXCERPT.length;
  const lead = start > 0 ? '…' : '';
  const shift = lead.length - start;
  return {
    text: lead + line.slice(start, end) + (end < line.length ? '…' : ''),
    marks: marks
      .filter(([from]) => from < end)
      .map(([from, to]) => [from + shift, Math.min(to, end) + shift]),
  };
}
