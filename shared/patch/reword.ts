import { isMap, isScalar, isSeq } from 'yaml';
import type { Source } from '../plan/blocks/source';
import type { TaskEntry } from '../plan/items/entry';
import { contentStart, type Range } from '../plan/outline/lines';
import { oneLine } from './marks';
import type { Splice } from './types';
import { changedWords } from './words';

/** The range of a task's words, from after its box or keyword to its end. */
function roomOf(source: Source, { site: { first, tick }, row, inline, item }: TaskEntry): Range {
  const room = inline?.place ??
    row?.cells[row.at] ?? { start: contentStart(first), end: source.line(item.endLine - 1).end };
  const state = tick.form === 'box' ? tick.box : tick.form === 'keyword' ? tick.keyword : null;
  const leads = state && state.start >= room.start && state.start <= room.start + 1;
  return { start: leads ? state.end : room.start, end: room.end };
}

/** In front matter the words are one YAML value, which may need quotes. */
function inFrontMatter({ outline }: Source, { site, item }: TaskEntry, text: string): Splice[][] {
  const { yaml, start = 0 } = outline.frontMatter ?? {};
  const todos = yaml?.get('todos');
  const value = (isSeq(todos) ? todos.items : [])
    .map((todo) => isMap(todo) && todo.get('content', true))
    .filter(isScalar)
    .find(({ range }) => range && start + range[0] >= site.first.start);
  if (!value?.range) return [];
  const room = { start: start + value.range[0], end: start + value.range[1] };
  const end = room.start + outline.text.slice(room.start, room.end).trimEnd().length;
  return [
    changedWords(outline.text, room, item.markdown, text),
    [{ start: room.start, end, text: JSON.stringify(text) }],
  ];
}

export function rewordCandidates(source: Source, task: TaskEntry, words: string): Splice[][] {
  const text = oneLine(words);
  if (task.site.shape === 'listed') return inFrontMatter(source, task, text);
  const isInTable = task.row !== null || typeof task.inline?.column === 'number';
  const written = isInTable ? text.replace(/(?<!\\)\|/g, '\\|') : text;
  return [changedWords(source.outline.text, roomOf(source, task), task.item.markdown, written)];
}
