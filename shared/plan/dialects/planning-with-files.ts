import { realEndOf, type Region } from '../blocks/regions';
import { perSource, type Source } from '../blocks/source';
import { contentStart } from '../outline/lines';
import type { TaskState } from '../types';
import type { Dialect, Keyword, Keyworded } from './dialect';

const STATES: Record<string, TaskState> = {
  pending: 'open',
  in_progress: 'doing',
  completed: 'done',
  complete: 'done',
};
const WORD = `(${Object.keys(STATES).join('|')})`;
const LEADING = new RegExp(String.raw`^\[${WORD}\] +(?=\S)`);
const TRAILING = new RegExp(String.raw` \[${WORD}\]$`);
const STATUS_LINE = new RegExp(String.raw`(?<=^\*\*Status:\*\* )${WORD}\b`);

const doneWord = perSource(({ outline }) =>
  /\[completed\]|\*\*Status:\*\* completed/.test(outline.text) ? 'completed' : 'complete',
);

/** The tool's `progress.md` has the same phases as a log, so only the task plan counts. */
const isTaskPlan = perSource(
  ({ fileName, outline }) =>
    /task_plan/.test(fileName) || /^Task Plan\b/.test(outline.headings[0]?.text ?? ''),
);

function keywordAt(start: number, word: string, done: string): Keyword {
  const words = { open: ['pending'], doing: ['in_progress'], done: [done] };
  return { start, end: start + word.length, state: STATES[word] as TaskState, words };
}

/** The tool's hooks count the status of each phase, and pay no heed to the boxes under it. */
function phaseOf(source: Source, region: Region): Keyworded | null {
  const { heading } = region;
  if (!heading || heading.level === 7 || region.isIntro || !isTaskPlan(source)) return null;
  for (const line of source.lines.slice(region.from, realEndOf(region))) {
    const found = line.role === 'text' && line.indent === 0 && STATUS_LINE.exec(line.content);
    if (found)
      return {
        keyword: keywordAt(contentStart(line) + found.index, found[0], doneWord(source)),
        text: heading.text,
      };
  }
  const found = TRAILING.exec(heading.text);
  if (!found?.[1]) return null;
  const start = source.line(heading.from).start + heading.textAt + found.index + ' ['.length;
  // In brackets, its hooks count only this spelling.
  return { keyword: keywordAt(start, found[1], 'complete'), text: heading.text.slice(0, found.index) };
}

/** A status in brackets, where a box would be; and phases, each with its status. */
export const planningWithFiles: Dialect = {
  name: 'planning-with-files',
  ownsFile: isTaskPlan,
  keyword(source, line) {
    const [lead, word] = (line.marker && LEADING.exec(line.content)) || [];
    if (!lead || !word) return null;
    return {
      keyword: keywordAt(contentStart(line) + 1, word, doneWord(source)),
      text: line.content.slice(lead.length),
    };
  },
  headingKeyword: phaseOf,
};
