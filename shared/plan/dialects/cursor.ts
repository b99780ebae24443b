import { isMap, isScalar, isSeq } from 'yaml';
import type { Source } from '../blocks/source';
import type { TaskState } from '../types';
import type { Dialect, ListedTask } from './dialect';

const WORDS = { open: ['pending'], doing: ['in_progress'], done: ['completed'], cancelled: ['cancelled'] };

function todosOf({ outline, lines }: Source): ListedTask[] {
  const { yaml, start = 0 } = outline.frontMatter ?? {};
  const todos = yaml?.get('todos');
  return (isSeq(todos) ? todos.items : []).flatMap((todo): ListedTask[] => {
    if (!isMap(todo)) return [];
    const [content, status] = [todo.get('content', true), todo.get('status', true)];
    if (!isScalar(content) || !isScalar(status) || !status.range || !todo.range) return [];
    const word = String(status.value);
    const state = Object.entries(WORDS).find(([, [known]]) => known === word.replace('-', '_'))?.[0];
    const at = outline.text.indexOf(word, start + status.range[0]);
    const opensAt = start + todo.range[0];
    const line = lines.find(({ end }) => end >= opensAt);
    if (!line || !word) return [];
    const keyword = { start: at, end: at + word.length, state: (state ?? 'open') as TaskState, words: WORDS };
    return [{ line, text: String(content.value).replace(/\s+/g, ' ').trim(), keyword }];
  });
}

/** A `.plan.md` keeps its `todos` in the front matter. The prose below only describes them. */
export const cursor: Dialect = {
  name: 'Cursor',
  recognises: ({ outline }) => isSeq(outline.frontMatter?.yaml?.get('todos')),
  isStrict: true,
  tasks: todosOf,
};
