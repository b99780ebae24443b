import { realEndOf } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { contentStart, type Line } from '../outline/lines';
import type { TaskState } from '../types';
import type { Dialect, Keyword } from './dialect';

const STATES: Record<string, TaskState> = {
  pending: 'open',
  blocked: 'open',
  'in-progress': 'doing',
  review: 'doing',
  done: 'done',
  completed: 'done',
  cancelled: 'cancelled',
  deferred: 'deferred',
};
const WORDS = {
  open: ['pending'],
  doing: ['in-progress'],
  done: ['done'],
  cancelled: ['cancelled'],
  deferred: ['deferred'],
};
const STATUS = new RegExp(String.raw`(?<=^\*\*Status:\*\* )(?:${Object.keys(STATES).join('|')})$`);
const TITLE = '**Title:** ';
const SUBTASK = /^\d+\.\d+\.? /;

/** The first Status line among these, short of any heading. */
function statusIn(lines: Line[]): Keyword | null {
  for (const line of lines) {
    if (line.role === 'heading') break;
    const found = line.role === 'text' && STATUS.exec(line.content);
    if (!found) continue;
    const start = contentStart(line) + found.index;
    return { start, end: start + found[0].length, state: STATES[found[0]] as TaskState, words: WORDS };
  }
  return null;
}

const linesBelow = ({ lines }: Source, { index }: Line): Line[] => lines.slice(index + 1, index + 3);

/** A task's file has its title and status as fields, and a numbered heading for each subtask. */
export const taskmaster: Dialect = {
  name: 'Taskmaster',
  recognises: ({ path, outline }) =>
    /(?:^|\/)\.taskmaster\/tasks\//.test(path) || /^Task ID: \S+$/.test(outline.headings[0]?.text ?? ''),
  ownsFile: () => true,
  isStrict: true,
  keyword(source, line) {
    const keyword = line.content.startsWith(TITLE) && statusIn(linesBelow(source, line));
    return keyword ? { keyword, text: line.content.slice(TITLE.length) } : null;
  },
  headingKeyword(source, region) {
    const text = region.heading?.text ?? '';
    const keyword = SUBTASK.test(text) && statusIn(source.lines.slice(region.from, realEndOf(region)));
    return keyword ? { keyword, text } : null;
  },
};
