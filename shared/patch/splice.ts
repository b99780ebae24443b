import type { MarkSpot } from '../plan/items/sites';
import type { Range } from '../plan/outline/lines';
import type { Revert, Splice } from './types';

export function applySplices(text: string, splices: Splice[]): string {
  return splices
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((result, splice) => result.slice(0, splice.start) + splice.text + result.slice(splice.end), text);
}

export function removal({ start, end }: Range): Splice {
  return { start, end, text: '' };
}

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

export function markAt({ at, lead, trail = '', inTable }: MarkSpot, mark: string): Splice {
  return insertion(at, lead + (inTable ? mark.replaceAll('|', '\\|') : mark) + trail);
}

/** Gives a splice's new lines the same line ending as the line that they join. */
export function withLineEnds(text: string, splice: Splice): Splice {
  const ending = /\r\n|\n|\r/.exec(text.slice(splice.start)) ?? /\r\n|\n|\r/.exec(text);
  return { ...splice, text: splice.text.replaceAll('\n', ending?.[0] ?? '\n') };
}

const isLineEnd = (char: string | undefined): boolean => char === undefined || char === '\n' || char === '\r';

/**
 * The reverts that undo these splices. Each covers whole lines, so that it cannot match a part of some other
 * line.
 */
export function revertsOf(before: string, splices: Splice[], anchor: number): Revert[] {
  const groups: (Range & { splices: Splice[] })[] = [];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    let { start, end } = splice;
    while (!isLineEnd(before[start - 1])) start -= 1;
    while (!isLineEnd(before[end])) end += 1;
    const last = groups.at(-1);
    if (last && start <= last.end)
      Object.assign(last, { end: Math.max(end, last.end), splices: [...last.splices, splice] });
    else groups.push({ start, end, splices: [splice] });
  }
  let shift = 0;
  return groups.map(({ start, end, splices: inside }) => {
    const replaced = before.slice(start, end);
    const written = applySplices(
      replaced,
      inside.map((splice) => ({ ...splice, start: splice.start - start, end: splice.end - start })),
    );
    const offset = start + shift - anchor;
    shift += written.length - replaced.length;
    return { offset, written, replaced };
  });
}

function startsOf(text: string, part: string): number[] {
  const starts: number[] = [];
  if (!part.trim()) return starts;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) starts.push(at);
  return starts;
}

/** The splices that carry out `reverts`, if the lines that they wrote are still there to the letter. */
export function revertSplices(text: string, reverts: Revert[], anchor: number): Splice[] | null {
  const splices = reverts.map(({ offset, written, replaced }) => {
    const isAt = (start: number): boolean =>
      start >= 0 &&
      text.startsWith(written, start) &&
      isLineEnd(text[start - 1]) &&
      isLineEnd(text[start + written.length]);
    // Lines may have been added between the item's first line and these.
    const [start, another] = isAt(anchor + offset) ? [anchor + offset] : startsOf(text, written).filter(isAt);
    if (start === undefined || another !== undefined) return null;
    return { start, end: start + written.length, text: replaced };
  });
  return splices.every((splice) => splice !== null) ? splices : null;
}

/** Each place that is tried costs one reading of the plan, so there is a limit. */
const MOST_PLACES = 40;

/**
 * The places where `reverts` could apply when their item is gone. There may be several, since blank lines
 * look alike.
 */
export function placesOf(text: string, reverts: Revert[]): Splice[][] {
  if (reverts.length === 0) return [];
  const sure = revertSplices(text, reverts, -Infinity);
  if (sure) return [sure];
  if (reverts.some(({ written }) => written.trim())) return [];
  const lineStarts = [...text.matchAll(/^/gm)].map(({ index }) => index);
  const places = lineStarts.map((start) => revertSplices(text, reverts, start));
  return places.filter((splices) => splices !== null).slice(0, MOST_PLACES);
}
