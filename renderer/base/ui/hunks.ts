import { diffWordsWithSpace, structuredPatch } from 'diff';

/** Past these, a comparison would hold up the window. */
const MAX_CHANGED_LINES = 2_000;
const MAX_CHANGED_WORDS = 40;

export interface DiffLine {
  kind: 'same' | 'added' | 'removed';
  /** In the newer text; for a removed line, in the older. */
  number: number;
  /** Within a reworded line, the parts that differ are marked. */
  parts: { text: string; differs: boolean }[];
}

const KINDS: Record<string, DiffLine['kind']> = { ' ': 'same', '+': 'added', '-': 'removed' };
const withPlainEnds = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/(?<=[^\n])$/, '\n');

/** The changed lines with two of context, in runs. Null when the texts differ too much to compare. */
export function hunksBetween(older: string, newer: string): DiffLine[][] | null {
  const options = { context: 2, maxEditLength: MAX_CHANGED_LINES };
  const patch = structuredPatch('', '', withPlainEnds(older), withPlainEnds(newer), '', '', options);
  if (!patch) return null;
  return patch.hunks.map(({ oldStart, newStart, lines }) => {
    const numbered = lines.map((line): DiffLine => {
      const kind = KINDS[line.charAt(0)] ?? 'same';
      const number = kind === 'removed' ? oldStart : newStart;
      if (kind !== 'added') oldStart++;
      if (kind !== 'removed') newStart++;
      return { kind, number, parts: [{ text: line.slice(1), differs: false }] };
    });
    markRewordings(numbered);
    return numbered;
  });
}

/** Pairs each run of removed lines with the added lines that follow it. */
function markRewordings(lines: DiffLine[]): void {
  let removed: DiffLine[] = [];
  for (const line of lines) {
    if (line.kind === 'same') removed = [];
    else if (line.kind === 'removed') removed.push(line);
    else markWords(removed.shift(), line);
  }
}

function markWords(before: DiffLine | undefined, after: DiffLine): void {
  if (!before) return;
  const [was = '', now = ''] = [before, after].map(({ parts }) => parts[0]?.text);
  const words = diffWordsWithSpace(was, now, { maxEditLength: MAX_CHANGED_WORDS }) ?? [];
  const shared = words.reduce(
    (sum, { added, removed, value }) => sum + (added || removed ? 0 : value.length),
    0,
  );
  if (shared * 2 <= Math.min(was.length, now.length)) return;
  before.parts = words
    .filter((word) => !word.added)
    .map(({ value, removed }) => ({ text: value, differs: removed }));
  after.parts = words
    .filter((word) => !word.removed)
    .map(({ value, added }) => ({ text: value, differs: added }));
}
