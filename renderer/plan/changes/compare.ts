import { diffArrays } from 'diff';
import { shareOf } from '../../../shared/matching/overlap';
import { TOKEN, tokensOf } from '../../../shared/matching/tokens';

type Change = 'same' | 'added' | 'removed';

export interface Part {
  change: Change;
  text: string;
}

/** A line of either text. One that was reworded is `same`, with parts that are not. */
export interface DiffLine {
  change: Change;
  parts: Part[];
}

/** Past these, comparing would hold up the window, and the text is as good as new. */
const MOST_CHANGES = { lines: 2000, words: 300 };
/** How far ahead to look for what a line has become, and the share of their words that the two must have in common. */
const REACH = 12;
const ALIKE = 0.4;
/** A box, a word, a character of a script that has no spaces, or any other sign. */
const PIECE = new RegExp(String.raw`\[.\]|\*\*|\s+|${TOKEN}|.`, 'gu');
/** The number of a list's item or of a heading, which changes whenever one is put above it. */
const PLACE = /^([\s>#*]*)(\d+)(?=[.)](?:\s|\*\*))/;

const piecesOf = (line: string): string[] => line.match(PIECE) ?? [];
const unnumbered = (line: string): string => line.replace(PLACE, (_, lead: string) => `${lead}0`);
const wordsOf = (line: string): Set<string> => new Set(tokensOf(line.replace(PLACE, '')));
const whole = (change: Change, text: string): DiffLine => ({ change, parts: [{ change, text }] });

function differences(
  before: string[],
  after: string[],
  most: number,
  keyOf = (text: string): string => text,
): { change: Change; values: string[] }[] {
  const found = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: most });
  if (!found)
    return [
      { change: 'removed', values: before },
      { change: 'added', values: after },
    ];
  let [inBefore, inAfter] = [0, 0];
  return found.map(({ added, removed, count }) => {
    const values = removed ? before.slice(inBefore, inBefore + count) : after.slice(inAfter, inAfter + count);
    if (!added) inBefore += count;
    if (!removed) inAfter += count;
    return { change: added ? 'added' : removed ? 'removed' : 'same', values };
  });
}

/** Words that changed side by side are one change, whatever spaces the two phrases share. */
function reworded(before: string, after: string): DiffLine {
  const [, , number] = PLACE.exec(after) ?? [];
  const renumbered = before.replace(PLACE, (place, lead: string) => (number ? lead + number : place));
  const found = differences(piecesOf(renumbered), piecesOf(after), MOST_CHANGES.words);
  const parts: Part[] = [];
  let [gone, come] = ['', ''];
  for (const [i, { change, values }] of [...found, { change: 'same', values: [] } as const].entries()) {
    const text = values.join('');
    if (change === 'same' && !(text === ' ' && i > 0 && i < found.length - 1)) {
      const space = gone.endsWith(' ') && come.endsWith(' ') ? ' ' : '';
      parts.push(
        { change: 'removed', text: gone.slice(0, gone.length - space.length) },
        { change: 'added', text: come.slice(0, come.length - space.length) },
        { change, text: space + text },
      );
      [gone, come] = ['', ''];
      continue;
    }
    if (change !== 'added') gone += text;
    if (change !== 'removed') come += text;
  }
  return { change: 'same', parts: parts.filter(({ text }) => text) };
}

/** Lines that went and lines that came in their place, with those that are alike paired up. */
function replaced(gone: string[], come: string[]): DiffLine[] {
  const rows: DiffLine[] = [];
  const words = come.map(wordsOf);
  let at = 0;
  for (const line of gone) {
    const own = wordsOf(line);
    const scores = words.slice(at, at + REACH).map((other) => shareOf(own, other));
    const best = Math.max(...scores);
    if (best < ALIKE) {
      rows.push(whole('removed', line));
      continue;
    }
    const match = at + scores.indexOf(best);
    rows.push(
      ...come.slice(at, match).map((text) => whole('added', text)),
      reworded(line, come[match] as string),
    );
    at = match + 1;
  }
  return [...rows, ...come.slice(at).map((text) => whole('added', text))];
}

/** Compares two texts by line and word. Blank lines and list numbers are ignored. */
export function compare(before: string, after: string): DiffLine[] {
  const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).flatMap((line) => line.trimEnd() || []);
  const found = differences(linesOf(before), linesOf(after), MOST_CHANGES.lines, unnumbered);
  return found.flatMap(({ change, values }, i) => {
    const [previous, next] = [found[i - 1], found[i + 1]];
    if (change === 'removed' && next?.change === 'added') return replaced(values, next.values);
    return change === 'added' && previous?.change === 'removed'
      ? []
      : values.map((text) => whole(change, text));
  });
}

export const isChanged = ({ parts }: DiffLine): boolean => parts.some(({ change }) => change !== 'same');
