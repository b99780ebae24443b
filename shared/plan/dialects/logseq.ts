import { perFile, perSource, type Source } from '../blocks/source';
import { contentStart, isNumbered } from '../outline/lines';
import type { TaskState } from '../types';
import type { Dialect, Keyworded } from './dialect';
import { logseqRepetitionOf, scheduling, tagsOn } from './logseq-dates';

const STATES: Record<string, TaskState> = {
  TODO: 'open',
  LATER: 'open',
  DOING: 'doing',
  NOW: 'doing',
  'IN-PROGRESS': 'doing',
  DONE: 'done',
  CANCELED: 'cancelled',
  CANCELLED: 'cancelled',
  WAITING: 'deferred',
  WAIT: 'deferred',
};
const KEYWORD = new RegExp(String.raw`^(${Object.keys(STATES).join('|')}) +(?![\s:—–-]|[A-Z]{2,}\b:)`);
/** Other writers put these words in capitals too, so they count only in a file that is clearly Logseq's. */
const EVERYDAY_WORDS = /^(?:NOW|WAIT|WAITING)$/;

/** A block may be a heading too. */
const HEADING_MARKS = /^#{1,6} +/;

const isInGraph = (path: string): boolean => /(?:^|\/)(?:journals\/|pages\/|\d{4}_\d\d_\d\d\.md$)/.test(path);

const isGraphPage = perFile(
  ({ path, outline }) =>
    isInGraph(path) ||
    /^\s*(?:- (?:#+ )?(?:TODO|DOING|LATER|DONE|CANCELL?ED) |[\w-]+:: |:LOGBOOK:|SCHEDULED: <)/m.test(
      outline.text,
    ),
);

/** Logseq writes every block as a bullet, but for the page's properties and a heading that comes first. */
const isWrittenByLogseq = perFile(({ path, outline: { lines, text } }) => {
  const outermost = lines.filter(
    ({ role, indent }) => indent === 0 && (role === 'text' || role === 'heading'),
  );
  const blocks = outermost.filter(({ content }) => !/^[\w-]+:: /.test(content));
  const isOutline = blocks.every(({ marker, role }) => marker === '-' || role === 'heading');
  return isOutline && (isInGraph(path) || /^\s+(?:id:: |collapsed:: |:LOGBOOK:|SCHEDULED: <)/m.test(text));
});

/** A graph uses either TODO and DOING, or LATER and NOW. */
const usesLater = perSource(({ outline }) => /^\s*- (?:#+ )?(?:LATER|NOW) /m.test(outline.text));

/** The keyword at the start of `text`, which stands at offset `start` in the file. */
function keywordIn(source: Source, text: string, start: number): Keyworded | null {
  const [lead, word] = KEYWORD.exec(text) ?? [];
  if (!lead || !word || (EVERYDAY_WORDS.test(word) && !isGraphPage(source))) return null;
  const isLater = /^(?:LATER|NOW)$/.test(word) || (!/^(?:TODO|DOING)$/.test(word) && usesLater(source));
  const words = {
    open: [isLater ? 'LATER' : 'TODO'],
    doing: isLater ? ['NOW', 'DOING'] : ['DOING'],
    done: ['DONE'],
    cancelled: ['CANCELED'],
    deferred: ['WAITING'],
  };
  return {
    keyword: { start, end: start + word.length, state: STATES[word] as TaskState, words },
    text: text.slice(lead.length),
  };
}

export const logseq: Dialect = {
  name: 'Logseq',
  ownsFile: isWrittenByLogseq,
  keyword(source, line) {
    // A graph has only bullets. In a numbered list, DONE is a mark like any other.
    if (!line.marker || isNumbered(line)) return null;
    const at = HEADING_MARKS.exec(line.content)?.[0].length ?? 0;
    return keywordIn(source, line.content.slice(at), contentStart(line) + at);
  },
  headingKeyword(source, { heading }) {
    if (!heading || heading.level === 7 || !isWrittenByLogseq(source)) return null;
    return keywordIn(source, heading.text, source.line(heading.from).start + heading.textAt);
  },
  tags(text) {
    const [lead, value] = /^\[#([A-C])\] /.exec(text) ?? [];
    return lead && value ? [{ kind: 'priority', value, start: 0, end: lead.length }] : [];
  },
  tagsBelow: tagsOn,
  repetition: logseqRepetitionOf,
  dayBelow: (source, task, lines, day) =>
    task.marker && KEYWORD.test(task.content.replace(HEADING_MARKS, ''))
      ? scheduling(source, task, lines, day)
      : null,
};
