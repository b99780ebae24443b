import { wordsKey } from '../../../blocks/inline/plain';
import { perSource, type Source } from '../../../blocks/source';
import { previousFilled } from '../../../outline/lines';
import { isMark } from '../answer';
import type { Finder } from './group';
import { listedOptions } from './lists';
import { rowsAsOptions } from './table';

const keysOf = perSource(
  ({ contract }) => new Set(contract?.corrections?.flatMap((one) => (one.as === 'options' ? one.words : []))),
);

/**
 * The key under which a correction stores a list of options: its first entry and the line above, since many
 * start with "Yes".
 */
export function optionsKey(source: Source, index: number): string {
  let above = previousFilled(source.lines, index);
  while (above && isMark(source, above)) above = previousFilled(source.lines, above.index);
  return [above, source.line(index)].map((line) => wordsKey(line?.content ?? '')).join(' / ');
}

/** A list or table that the user has called the options. */
export const corrected: Finder = (source, line, limit) => {
  if (keysOf(source).size === 0 || !keysOf(source).has(optionsKey(source, line.index))) return null;
  const group = line.marker ? listedOptions(source, line, limit) : rowsAsOptions(source, line, limit, true);
  return group && { ...group, explicit: true, implied: false, isByUser: true };
};
