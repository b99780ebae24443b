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

/** Takes out every answer but the tick of the option to `keep`. */
function withoutMarks(site: DecisionSite, keep?: string): Splice[] {
  const ticked = [...site.boxes].filter(([key, box]) => box.ticked && key !== keep);
  return [...site.cuts.map(removal), ...ticked.flatMap(([, box]) => setBox(box, false).slice(0, 1))];
}

export function undecideCandidates({ site }: DecisionEntry): Splice[][] {
  const { slot } = site;
  if (!slot?.written) return [withoutMarks(site)];
  return [[...withoutMarks(site), filled(slot, null)]];
}

/** In the tool's own slot, in a box, in a blank that was left for it, or else on a line of our own. */
export function decideCandidates({ item, site }: DecisionEntry, answer: string, marks: Marks): Splice[][] {
  const stored = storedAnswer(item, answer);
  const { slot, blank } = site;
  const others = withoutMarks(site, stored);
  const line = stored.replaceAll('\n', MARK_BREAK);
  if (slot) return [line, `"${line}"`].map((words) => [...others, filled(slot, words)]);
  const box = site.boxes.get(stored);
  if (box) return setBox(box, true).map((tick) => [...others, tick]);
  const words = item.options.some(({ key }) => key === stored) ? `Option ${stored}` : stored;
  const inBlank = blank ? [[...others, filled(blank, marks.stamped(words))]] : [];
  return [...inBlank, [...others, markAt(site.opening, marks.decided(words))]];
}
