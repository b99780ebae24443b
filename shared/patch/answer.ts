import { chosenOptions } from '../plan/choice';
import type { Slot } from '../plan/dialects/dialect';
import type { DecisionEntry } from '../plan/items/entry';
import type { DecisionSite } from '../plan/items/sites';
import { MARK_BREAK } from '../plan/outline/fields';
import { setBox } from './boxes';
import { storedAnswer } from './effect';
import type { Marks } from './marks';
import { markAt, removal } from './splice';
import type { Splice } from './types';

const filled = ({ start, end, fill }: Slot, words: string | null): Splice => ({
  start,
  end,
  text: fill(words),
});

/** Removes every answer mark, except the ticks of the options in `keep`. */
function withoutMarks(site: DecisionSite, keep: string[] = []): Splice[] {
  const ticked = [...site.boxes].filter(([key, box]) => box.ticked && !keep.includes(key));
  return [...site.cuts.map(removal), ...ticked.flatMap(([, box]) => setBox(box, false).slice(0, 1))];
}

export function undecideCandidates({ site }: DecisionEntry): Splice[][] {
  const { slot } = site;
  if (!slot?.written) return [withoutMarks(site)];
  return [[...withoutMarks(site), filled(slot, null)]];
}

/**
 * The ways to write an answer: in a tool's own slot, in a box, in a blank left for it, or else on a new line.
 */
export function decideCandidates({ item, site }: DecisionEntry, answer: string, marks: Marks): Splice[][] {
  const stored = storedAnswer(item, answer);
  const { slot, blank } = site;
  const keys = chosenOptions({ options: item.options, answer: stored }).map(({ key }) => key);
  const others = withoutMarks(site, keys);
  const line = stored.replaceAll('\n', MARK_BREAK);
  if (slot) return [line, `"${line}"`].map((words) => [...others, filled(slot, words)]);
  const boxes = keys.flatMap((key) => site.boxes.get(key) ?? []);
  if (boxes.length > 0) {
    const ways = boxes.filter(({ ticked }) => !ticked).map((box) => setBox(box, true));
    return (ways[0] ?? [null]).map((_, way) => [...others, ...ways.flatMap((ticks) => ticks[way] ?? [])]);
  }
  const words = keys.length === 0 ? stored : `${keys.length > 1 ? 'Options' : 'Option'} ${stored}`;
  const spots = site.closing ? [site.closing, site.opening] : [site.opening];
  const inBlank = blank ? [[...others, filled(blank, marks.stamped(words))]] : [];
  return [...inBlank, ...spots.map((spot) => [...others, markAt(spot, marks.decided(words))])];
}
