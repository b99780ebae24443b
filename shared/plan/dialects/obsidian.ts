import { addDays, daysBetween } from '../../days';
import { perSource, type Source } from '../blocks/source';
import type { Tag } from '../types';
import type { Dialect, Edit, PlacedTag, TaskChange } from './dialect';
import { DATES, obsidianTagsIn, withPlainSpaces } from './obsidian-fields';

const WHEN_DONE = / when done$/i;
const BLOCK_ID = / \^[\w-]+$/;
/**
 * Dependency fields are not copied to the next occurrence, or whatever waits for the task would wait for
 * ever.
 */
const DEPENDENCIES = / +(?:🆔|⛔)\ufe0f? *[\w-]+(?: *, *[\w-]+)*| *[[(] *(?:id|dependsOn)::[^\])]*[\])]/g;

const isClosing = ({ kind }: Tag): boolean => kind === 'done' || kind === 'cancelled';

/** How the file's tasks carry the day on which they were closed, if any does. */
const formatOf = perSource(({ outline: { lines } }): 'emoji' | 'fields' | null => {
  const dated = lines.find(
    ({ content }) => /^\[.\] /.test(content) && obsidianTagsIn(content).some(isClosing),
  );
  return dated ? (/\w:: /.test(dated.content) ? 'fields' : 'emoji') : null;
});

/** The line again, open, with its dates moved on to the next time that its rule falls. */
function nextOccurrence(
  { outline }: Source,
  { line, today, nextDay }: TaskChange,
  tags: PlacedTag[],
): Edit[] {
  const rule = tags.find(({ kind }) => kind === 'repeats')?.value;
  const moving = ['due', 'scheduled', 'start'].flatMap((kind) => tags.filter((tag) => tag.kind === kind));
  const reference = moving[0]?.value ?? today;
  const next = rule && nextDay(rule.replace(WHEN_DONE, ''), WHEN_DONE.test(rule) ? today : reference);
  if (!next) return [];
  const moved = tags
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, tag) => {
      // Tasks reads a field only with plain spaces.
      const written = withPlainSpaces(text.slice(tag.start, tag.end));
      const day = moving.includes(tag) ? addDays(tag.value, daysBetween(reference, next)) : tag.value;
      const kept = isClosing(tag) ? '' : written.replace(tag.value, tag.kind === 'created' ? today : day);
      return text.slice(0, tag.start) + kept + text.slice(tag.end);
    }, line.raw.trimEnd());
  const text = moved.replace(BLOCK_ID, '').replace(DEPENDENCIES, '').replace(/\[.\]/, '[ ]');
  const isThere = outline.lines.some((other) => other !== line && other.raw === text);
  return isThere ? [] : [{ start: line.start, end: line.start, text: `${text}\n` }];
}

function alsoWrites(source: Source, change: TaskChange): Edit[] {
  const { line, to, today } = change;
  const format = formatOf(source);
  const tags = obsidianTagsIn(line.raw);
  const stale = tags
    .filter((tag) => isClosing(tag) && tag.kind !== to)
    .map(({ start, end }) => ({ start: line.start + start, end: line.start + end, text: '' }));
  const closing = DATES.find(({ kind }) => kind === to);
  const next = to === 'done' ? nextOccurrence(source, change, tags) : [];
  if (!format || !closing || tags.some(({ kind }) => kind === to)) return [...next, ...stale];
  const at = line.start + line.raw.trimEnd().replace(BLOCK_ID, '').length;
  const text = format === 'emoji' ? ` ${closing.emoji} ${today}` : `  [${closing.field}:: ${today}]`;
  return [...next, ...stale, { start: at, end: at, text }];
}

/** In a file whose tasks already have such fields, the scheduled date is the one that puts a task off. */
function dayField({ outline: { lines } }: Source, day: string): string | null {
  const dated = lines.find(
    ({ role, content }) => role === 'text' && /^\[.\] /.test(content) && obsidianTagsIn(content)[0],
  );
  if (!dated) return null;
  return /\w:: /.test(dated.content) ? `  [scheduled:: ${day}]` : ` ⏳ ${day}`;
}

/** Obsidian's Tasks and Dataview plugins. */
export const obsidian: Dialect = { name: 'Obsidian', tags: obsidianTagsIn, alsoWrites, dayField };
