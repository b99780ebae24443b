import { LINE_METADATA } from '../plan/blocks/inline/done-mark';
import type { Source } from '../plan/blocks/source';
import { tagsIn } from '../plan/candidates/tasks/words';
import { askDialects } from '../plan/dialects/index';
import type { TaskEntry } from '../plan/items/entry';
import { contentStart, type Range } from '../plan/outline/lines';
import type { TaskFacts } from '../plan/types';
import { insertion, removal } from './splice';
import type { ItemIntent, Splice } from './types';

/** The day to which a task has been put off. */
export const scheduledDayOf = ({ tags }: TaskFacts): string | null =>
  tags.find(({ kind }) => kind === 'scheduled')?.value ?? null;

/** The first line of each paragraph straight under a task, where Logseq keeps its dates. */
export const linesUnder = ({ block }: TaskEntry): Source['lines'] =>
  (block?.children ?? []).flatMap(({ type, first }) => (type === 'paragraph' ? first : []));

/** Where a task's words stand on its first line, without the notes in its cell and without a block id. */
function wordsOf({ outline }: Source, { site, row, inline, children }: TaskEntry): Range {
  const start = contentStart(site.first);
  const ownLine = children.flatMap((child) => ('inline' in child ? (child.inline?.lead ?? []) : []))[0];
  const place = inline?.place ??
    row?.cells[row.at] ?? { start, end: start + (ownLine ?? site.first.content).length };
  const end = (inline ?? row)?.notes[0]?.cut.start ?? place.end;
  return {
    start: place.start,
    end: place.start + outline.text.slice(place.start, end).replace(LINE_METADATA, '').length,
  };
}

/** Writes the day in the file's own dialect, or with null takes it off. */
export function daySplices(source: Source, task: TaskEntry, day: string | null): Splice[] {
  const { first, tick } = task.site;
  const below = askDialects(source, ({ dayBelow }) =>
    tick.form === 'keyword' ? dayBelow?.(source, first, linesUnder(task), day) : null,
  );
  if (below) return below;
  const { start, end } = wordsOf(source, task);
  const words = source.outline.text.slice(start, end);
  const tag = tagsIn(source, words).find(({ kind }) => kind === 'scheduled');
  if (!tag)
    return day ? [insertion(end, askDialects(source, ({ dayField }) => dayField?.(source, day)) ?? '')] : [];
  if (!day) return [removal({ start: start + tag.start, end: start + tag.end })];
  const at = start + words.indexOf(tag.value, tag.start);
  return [{ start: at, end: at + tag.value.length, text: day }];
}

/**
 * Reopening a deferred task removes the day that Plandeck wrote on it. A date in another tool's syntax stays.
 */
export function withoutOurDay({ item: task, site }: TaskEntry, intent: ItemIntent): ItemIntent {
  if (intent.type !== 'set' || 'until' in intent || task.state !== 'deferred') return intent;
  const day = scheduledDayOf(task);
  const isOurs = day !== null && !task.markdown.includes(day) && site.first.content.includes(day);
  return isOurs && (intent.state === 'open' || intent.state === 'doing')
    ? { ...intent, until: null }
    : intent;
}
