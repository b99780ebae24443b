import { termsOf } from '../contract/terms';
import { PlandeckError } from '../errors';
import { readAfresh, type PlanReading } from './items/reading';
import { withOnly } from './outline/chapters';
import { scan } from './outline/scanned';
import type { PlanFacts, ReadOptions } from './types';
import { readingsFor } from './verdict/second-reading';

/** Runs a reading, and turns a stack overflow from extreme nesting into a clear error. */
export function withinStack<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new PlandeckError('failed', 'its Markdown is nested past the limit of the call stack', {
      cause: error,
    });
  }
}

/** Without the corrections and second readings that were made for another part of the folder. */
export function forItsFile({ path, contract }: ReadOptions): ReadOptions {
  const corrections = contract?.corrections?.filter(
    ({ within }) => within === undefined || `${path}/`.startsWith(`${within}/`),
  );
  const secondReadings = contract?.secondReadings && readingsFor(path ?? '', contract.secondReadings);
  return {
    path,
    contract: contract && {
      ...contract,
      ...(corrections && { corrections }),
      ...(secondReadings && { secondReadings }),
    },
  };
}

export interface PartOptions extends ReadOptions {
  /**
   * Reads only the file's opening and the chapters at these positions. The result is meaningless for the
   * others.
   */
  chapters?: number[];
}

function readPart(text: string, options: PartOptions): PlanReading {
  const { chapters, contract } = options;
  const scanned = scan(text, termsOf(contract));
  const { lines } = scanned.outline;
  return readAfresh(
    scanned,
    chapters ? withOnly(lines, scanned.chapters(), chapters) : lines,
    forItsFile(options),
  );
}

let last: { text: string; settings: string; reading: PlanReading } | undefined;

/**
 * Reads a plan, and caches the result, since a click nearly always finds the same text. The result is shared:
 * never change it.
 */
export function readPlan(text: string, options: PartOptions = {}): PlanReading {
  const settings = JSON.stringify([options.path, forItsFile(options).contract ?? {}, options.chapters]);
  if (last?.text !== text || last.settings !== settings)
    last = { text, settings, reading: withinStack(() => readPart(text, options)) };
  return last.reading;
}

/** A plan's items and sections, from its text, which has no BOM. It draws nothing, and so needs no remark. */
export function readItems(text: string, options?: PartOptions): PlanFacts {
  return readPlan(text, options).plan;
}

/** The positions of the chapters that hold all the words of one of these lists. */
export function chaptersWith(lists: string[][], text: string, { contract }: ReadOptions): number[] {
  const { outline, chapters } = scan(text, termsOf(contract));
  return chapters().flatMap(({ from, to }, position) => {
    const written = outline.text.slice(outline.lines[from]?.start, outline.lines[to]?.start);
    return lists.some((words) => words.every((word) => written.includes(word))) ? [position] : [];
  });
}
