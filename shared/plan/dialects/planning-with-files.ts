import { contentStart } from '../outline/lines';
import type { TaskState } from '../types';
import type { Dialect } from './dialect';

const STATES: Record<string, TaskState> = {
  pending: 'open',
  in_progress: 'doing',
  complete: 'done',
  completed: 'done',
};
const STATUS = new RegExp(String.raw`^\[(${Object.keys(STATES).join('|')})\] +(?=\S)`);

/** A status in brackets, where a box would be. */
export const planningWithFiles: Dialect = {
  name: 'planning-with-files',
  keyword({ outline }, line) {
    const [lead, word] = STATUS.exec(line.content) ?? [];
    if (!lead || !word) return null;
    const start = contentStart(line) + 1;
    const done = outline.text.includes('[completed]') ? 'completed' : 'complete';
    const words = { open: ['pending'], doing: ['in_progress'], done: [done] };
    return {
      keyword: { start, end: start + word.length, state: STATES[word] as TaskState, words },
      text: line.content.slice(lead.length),
    };
  },
};
