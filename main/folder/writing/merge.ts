import { diffArrays } from 'diff';

interface Edits {
  removed: Set<number>;
  /** The added lines, keyed by the index of the base line that they come before. */
  added: Map<number, string[]>;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function editsOf(base: string[], changed: string[]): Edits {
  const edits: Edits = { removed: new Set(), added: new Map() };
  let line = 0;
  for (const { added, removed, value } of diffArrays(base, changed)) {
    if (added) edits.added.set(line, value);
    else if (removed) value.forEach(() => edits.removed.add(line++));
    else line += value.length;
  }
  return edits;
}

/** A three-way merge by lines that has no conflicts: where both sides wrote, both are kept. */
export function mergeLines(base: string, ours: string, theirs: string): string {
  const lines = linesOf(base);
  const [left, right] = [editsOf(lines, linesOf(ours)), editsOf(lines, linesOf(theirs))];
  const merged = [...lines, ''].flatMap((line, index) => {
    const first = left.added.get(index) ?? [];
    const second = (right.added.get(index) ?? []).filter((added) => !first.includes(added));
    const kept = line !== '' && !left.removed.has(index) && !right.removed.has(index);
    return [...first, ...second, ...(kept ? [line] : [])];
  });
  const lineEnd = /\r?\n/.exec(base)?.[0] ?? '\n';
  return merged
    .map((line, index) => (index < merged.length - 1 && !line.endsWith('\n') ? line + lineEnd : line))
    .join('');
}
