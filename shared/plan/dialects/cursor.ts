import { loadYaml } from '../../lazy/yaml.cjs';
import type { Source } from '../blocks/source';
import type { Line } from '../outline/lines';
import type { TaskState } from '../types';
import type { Dialect, ListedTask } from './dialect';

const WORDS = { open: ['pending'], doing: ['in_progress'], done: ['completed'], cancelled: ['cancelled'] };

function listOf({ outline }: Source): unknown[] | null {
  const todos = outline.frontMatter?.yaml?.get('todos');
  return todos && loadYaml().isSeq(todos) ? todos.items : null;
}

function todosOf(source: Source): ListedTask[] {
  const { isMap, isScalar } = loadYaml();
  const { outline, lines } = source;
  const start = outline.frontMatter?.start ?? 0;
  const lineAt = (offset: number): Line => lines.find(({ end }) => end >= offset) as Line;
  return (listOf(source) ?? []).flatMap((todo): ListedTask[] => {
    if (!isMap(todo)) return [];
    const [content, status] = [todo.get('content', true), todo.get('status', true)];
    if (!isScalar(content) || !isScalar(status)) return [];
    if (!status.range || !status.value || !todo.range) return [];
    const word = String(status.value);
    const state = Object.entries(WORDS).find(([, [known]]) => known === word.replace('-', '_'))?.[0];
    const at = outline.text.indexOf(word, start + status.range[0]);
    if (at < 0 || at >= start + status.range[1]) return [];
    const keyword = { start: at, end: at + word.length, state: (state ?? 'open') as TaskState, words: WORDS };
    const below = lineAt(at);
    const comments = { below, prefix: `${' '.repeat(below.contentAt)}# ` };
    const text = String(content.value).replace(/\s+/g, ' ').trim();
    return [{ line: lineAt(start + todo.range[0]), text, keyword, comments }];
  });
}

/** A `.plan.md` keeps its `todos` in the front matter. The prose below only describes them. */
export const cursor: Dialect = {
  name: 'Cursor',
  recognises: (source) => listOf(source) !== null,
  ownsFile: () => true,
  isStrict: true,
  tasks: todosOf,
};
