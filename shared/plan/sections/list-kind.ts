import type { Reading } from '../reading';
import { readBox } from '../tasks/box';
import { isHeadingTask } from '../tasks/heading-task';
import { isOrder } from '../tasks/orders';
import { isQuestion, type Region } from './region';

/**
 * A heading with no known word may still stand over a list of questions, or of things to do. Steps and
 * tips are orders too, so those count only under a heading that says when, or for whom.
 */
export function typeByList(reading: Reading, region: Region): void {
  const { terms } = reading;
  const isUnknown = region.typedBy === 'nothing' && !region.isIntro;
  const isWeak = region.kind === 'briefing' && region.match?.extent === 'words' && !region.match.custom;
  const isGroup = region.typedBy === 'parent' && region.kind === 'tasks' && !isHeadingTask(reading, region);
  if (!isUnknown && !isWeak && !isGroup) return;
  const items = reading.lines
    .slice(region.from, region.to)
    .filter(
      (line) =>
        line.role === 'text' &&
        line.marker &&
        line.markerAt === 0 &&
        !region.drafts.some(({ from, to }) => line.index >= from && line.index < to),
    )
    .map((line) => line.content);
  if (items.length === 0) return;
  if (!isWeak && items.every((text) => isQuestion(text) && !readBox(text, 0) && !isOrder(text, terms)))
    Object.assign(region, { kind: 'decisions', typedBy: 'content' });
  else if (
    !isGroup &&
    terms.within(region.label, 'when') &&
    items.filter((text) => isOrder(text, terms)).length * 3 >= items.length * 2
  )
    Object.assign(region, { kind: 'tasks', typedBy: 'content' });
}
