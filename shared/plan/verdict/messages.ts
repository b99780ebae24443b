import { fold } from '../../contract/fold';
import type { MessageCorrection } from '../../contract/types';
import { wordsKey } from '../blocks/inline/plain';
import { realEndOf, realRegionOf } from '../blocks/regions';
import type { Source } from '../blocks/source';
import type { MessageStart } from '../candidates/drafts/corrected';
import type { Heading } from '../outline/headings';
import type { Line } from '../outline/lines';

// This file finds a corrected message again, after a rewrite or in a later plan.

const LONGEST_GIST = 4_000;

/** The words of a line that could be in a message, without the label that may open it. Empty for any other. */
export function messageLineKey(source: Source, line: Line): string {
  const isInFence = line.role === 'fence' && !/^(?:```|~~~)/.test(line.content);
  return line.role === 'text' || isInFence ? wordsKey(source.field(line)?.value || line.content) : '';
}

export function gistOf(message: string): string {
  return fold(message).slice(0, LONGEST_GIST);
}

export const headingsBelow = ({ outline }: Source, { index }: Line): Heading[] =>
  outline.headings.filter(({ from }) => from > index);

/** The lines with words, from a message's first to the end of its section, or of the last under its own `headings`. */
export function wordedFrom(source: Source, { start, region }: MessageStart, headings = 0): Line[] {
  const pastOwn = headings > 0 ? (headingsBelow(source, start)[headings]?.from ?? source.lines.length) : 0;
  const below = source.lines.slice(start.index, Math.max(pastOwn, realEndOf(realRegionOf(region))));
  return below.filter((line) => messageLineKey(source, line) !== '');
}

/** The lines where a message may end. Null leaves that to the reader. */
export function lastLinesOf(
  source: Source,
  { until, before, headings }: MessageCorrection,
  messageStart: MessageStart,
): (Line | null)[] {
  if (until === undefined) return [null];
  const worded = wordedFrom(source, messageStart, headings);
  const keys = worded.map((line) => messageLineKey(source, line));
  const named = worded.filter((_, i) => keys[i] === until);
  return named.length > 0 ? named : [worded.find((_, i) => before && keys[i + 1] === before) ?? null];
}
