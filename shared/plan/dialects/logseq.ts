import { perFile, perSource } from '../blocks/source';
import { contentStart, isNumbered } from '../outline/lines';
import type { TaskState } from '../types';
import type { Dialect } from './dialect';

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
/** Other writers shout these too, so they count only in a file that is plainly a graph's. */
const EVERYDAY_WORDS = /^(?:NOW|WAIT|WAITING)$/;

const isGraphPage = perFile(
  ({ path, outline }) =>
    /(?:^|\/)(?:journals\/|pages\/|\d{4}_\d\d_\d\d\.md$)/.test(path) ||
    /^\s*(?:- (?:TODO|DOING|LATER|DONE|CANCELL?ED) |[\w-]+:: |:LOGBOOK:)/m.test(outline.text),
);

/** A graph uses either TODO and DOING, or LATER and NOW. */
const usesLater = perSource(({ outline }) => /^\s*- (?:LATER|NOW) /m.test(outline.text));

export const logseq: Dialect = {
  name: 'Logseq',
  keyword(source, line) {
    const [lead, word] = KEYWORD.exec(line.content) ?? [];
    // A graph has only bullets. In a numbered list, DONE is a mark like any other.
    if (!lead || !word || isNumbered(line)) return null;
    if (EVERYDAY_WORDS.test(word) && !isGraphPage(source)) return null;
    const isLater = /^(?:LATER|NOW)$/.test(word) || (!/^(?:TODO|DOING)$/.test(word) && usesLater(source));
    const start = contentStart(line);
    const words = {
      open: [isLater ? 'LATER' : 'TODO'],
      doing: isLater ? ['NOW', 'DOING'] : ['DOING'],
      done: ['DONE'],
      cancelled: ['CANCELED'],
      deferred: ['WAITING'],
    };
    return {
      keyword: { start, end: start + word.length, state: STATES[word] as TaskState, words },
      text: line.content.slice(lead.length),
    };
  },
  tags(text) {
    const [lead, value] = /^\[#([A-C])\] /.exec(text) ?? [];
    return lead && value ? [{ kind: 'priority', value, start: 0, end: lead.length }] : [];
  },
  tagBelow({ content }) {
    const [, word, value] = /^(SCHEDULED|DEADLINE): <(\d{4}-\d\d-\d\d)/.exec(content) ?? [];
    return value ? { kind: word === 'DEADLINE' ? 'due' : 'scheduled', value } : null;
  },
};
