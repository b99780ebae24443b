import type { Source } from '../blocks/source';
import { isTaskEntry, type ItemEntry } from '../items/entry';
import { holds, isBlank, nextFilled, type Line } from '../outline/lines';

/**
 * The lines to draw under each of an item's notes, which stand at the item's foot. If no option or subtask
 * follows a note, it takes all lines up to the next note. Otherwise it takes only a reply: a paragraph that
 * touches it, or a paragraph or list item with a label such as "Reply".
 */
export function repliesOf(source: Source, entry: ItemEntry): Line[][] {
  if (entry.site.notes.length === 0) return [];
  const { lines, terms } = source;
  const isTask = isTaskEntry(entry);
  const own = new Map(
    (isTask ? entry.details : [...entry.context, ...entry.remarks])
      .filter(({ index }) => index < entry.to && !entry.children.some((child) => holds(child, index)))
      .map((line) => [line.index, line]),
  );
  return entry.site.notes.map(({ cut }) => {
    const note = lines.find((line) => line.start >= cut.start && line.end <= cut.end && source.isNote(line));
    if (!note) return [];
    const from = nextFilled(lines, note.index + 1);
    const first = own.get(from);
    if (!first) return [];
    const keepsOrder = isTask && entry.children.every((child) => child.from < note.index);
    const touches = from === note.index + 1 && !first.marker;
    if (!keepsOrder && !touches && !terms.is(source.field(first)?.label ?? '', 'message')) return [];
    const goesOn = (line: Line): boolean =>
      keepsOrder || (!isBlank(line) && (!line.marker || line.indent > first.indent));
    const reply = [first];
    for (let line; (line = own.get(from + reply.length)) && goesOn(line);) reply.push(line);
    return reply;
  });
}
