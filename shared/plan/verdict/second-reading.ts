import type { SecondReading } from '../../contract/types';
import { hash } from '../../hash';
import { readBox } from '../blocks/inline/box';
import { wordsKey } from '../blocks/inline/plain';
import { readTaskMark } from '../blocks/inline/stamp';
import { perSource, type Source } from '../blocks/source';
import type { Line } from '../outline/lines';
import { keyOf } from './corrections';
import type { AnyCandidate, Judgement } from './judgement';

// What a second reader said of a plan holds for the lines that it saw. The signs judge all other lines.

/**
 * How many neighbouring plans on each side lend their second readings, for lines that were carried between
 * them.
 */
const NEIGHBOURS = 2;

/** The readings that bear on one plan. Like `all`, they are in the order of their paths. */
export function readingsFor(path: string, all: SecondReading[]): SecondReading[] {
  const held = all.filter(({ within }) => within === undefined || `${path}/`.startsWith(`${within}/`));
  return [
    ...held.filter((one) => one.path < path).slice(-NEIGHBOURS),
    ...held.filter((one) => one.path === path),
    ...held.filter((one) => one.path > path).slice(0, NEIGHBOURS),
  ];
}

/** A line's words, which a tick does not change. */
export function wordsOfLine({ terms }: Source, { content }: Line): string {
  const unboxed = readBox(content, 0)?.text ?? content;
  return wordsKey(readTaskMark(unboxed, terms)?.text ?? unboxed);
}

/** For each line, a hash of its words and its heading's: "Call Sam" may be a log's entry here and a task there. */
export const linePrintsOf = perSource((source) => {
  let heading = '';
  return source.lines.map((line) => {
    const words = source.isNote(line) ? '' : wordsOfLine(source, line);
    if (line.role === 'heading') heading = words;
    return words && hash(`${heading}\n${words}`, 6);
  });
});

/** The strongest first: the plan's own, those of the plans before it, and those after. */
export const secondReadingsOf = perSource(({ contract, path }) => {
  const all = contract?.secondReadings ?? [];
  const ranked = [
    ...all.filter((one) => one.path <= path).reverse(),
    ...all.filter((one) => one.path > path),
  ];
  return ranked.map((reading) => ({
    ...reading,
    types: new Map(reading.items.map(({ words, as }) => [words, as])),
    plainPrints: new Set(reading.plain.split(' ').filter(Boolean)),
  }));
});

export type IndexedReading = ReturnType<typeof secondReadingsOf>[number];

/** The lines that define a candidate, without its details. */
function definingLines({ lines }: Source, candidate: AnyCandidate): readonly Line[] {
  if (candidate.type === 'draft') return candidate.body.rows;
  if (candidate.type === 'task') return [candidate.first];
  const { first, question, group } = candidate;
  return [first, ...question, ...(group ? lines.slice(group.from, group.to) : [])];
}

export function isLeftOut(source: Source, { plainPrints }: IndexedReading, candidate: AnyCandidate): boolean {
  const prints = linePrintsOf(source);
  const own = definingLines(source, candidate).flatMap(({ index }) => prints[index] || []);
  return own.length > 0 && own.every((print) => plainPrints.has(print));
}

export const hasBox = (line: Line): boolean => line.role !== 'fence' && readBox(line.content, 0) !== null;

/** Whether a second reader took a candidate for an item of its type, and which reader. Null when none saw it. */
export function secondOpinionOn(
  source: Source,
  candidate: AnyCandidate,
): { isItem: boolean; by: string } | null {
  for (const reading of secondReadingsOf(source)) {
    const { by, types, plainPrints } = reading;
    const isPlainHere = plainPrints.has(linePrintsOf(source)[candidate.first.index] ?? '');
    const type = candidate.type === 'draft' || isPlainHere ? undefined : types.get(keyOf(candidate));
    if (type) return { isItem: type === candidate.type, by };
    if (isLeftOut(source, reading, candidate)) return { isItem: false, by };
  }
  return null;
}

/**
 * Applies a second reader's answers. They outrank the signs, but not corrections or certain shapes, and never
 * turn a box into an option.
 */
export function applySecondReading(source: Source, judged: Judgement[]): void {
  if (secondReadingsOf(source).length === 0) return;
  for (const one of judged) {
    const { candidate, isCorrected, certain } = one;
    const opinion = isCorrected || certain ? null : secondOpinionOn(source, candidate);
    if (!opinion) continue;
    if (opinion.isItem && candidate.type === 'decision' && definingLines(source, candidate).some(hasBox))
      continue;
    one.outcome = opinion.isItem ? 'item' : 'text';
    one.secondReader = opinion.by;
  }
}
