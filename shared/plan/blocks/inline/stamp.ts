import { perTerms, type Terms } from '../../../contract/terms';
import { shifted, withoutCuts } from '../../outline/lines';
import type { TaskState } from '../../types';
import { readDoneMark, type DoneMark } from './done-mark';

/** The mark that gives the state of a task with no box. */
export interface TaskMark extends DoneMark {
  state: Exclude<TaskState, 'open'>;
}

const STAMPED_STATES = ['doing', 'cancelled', 'deferred'] as const;

const stampPattern = perTerms(
  (terms) =>
    new RegExp(
      String.raw` (?:[❌⏳⏩] )?\*\*(${terms.pattern(...STAMPED_STATES)}) \d\d:\d\d[^*]{0,12}\*\*`,
      'i',
    ),
);

/** A bold word and time, as in "**DONE 09:42 EDT**": the form that Plandeck writes. */
export const hasStamp = (text: string): boolean => /\*\*[^*]{1,24} \d\d:\d\d[^*]{0,12}\*\*/.test(text);

/** The Synthesis tool reads DONE and SENT in capitals as a tick, unless another word in capitals follows. */
const SHOUTED_LEAD = /^(\*\*|)(?:DONE|SENT)(?: \d\d?:\d\d)?(?::\1 |\1(?::| [—–-])? (?![A-Z]{2,}\b))(?=\S)/;

function readFinished(text: string, terms: Terms): DoneMark | null {
  const mark = readDoneMark(text, terms);
  const lead = mark?.lead ? undefined : SHOUTED_LEAD.exec(text)?.[0];
  if (!lead) return mark;
  const rest = text.slice(lead.length);
  const inner = readDoneMark(rest, terms) ?? { text: rest, cuts: [], struck: false, tail: '' };
  return { ...inner, lead, cuts: [{ start: 0, end: lead.length }, ...shifted(inner.cuts, lead.length)] };
}

/** The day to which a task has been put off, as we write it. */
export const NOT_BEFORE = / \(not before (\d{4}-\d\d-\d\d)\)/;

export function readTaskMark(text: string, terms: Terms): TaskMark | null {
  const found = hasStamp(text) ? stampPattern(terms).exec(text) : null;
  const state = found && terms.which(found[1] ?? '', STAMPED_STATES);
  if (!found || !state) {
    const mark = readFinished(text, terms);
    return mark && { ...mark, state: 'done' };
  }
  const { index, 0: tail } = found;
  const struck = index > 4 && text.startsWith('~~') && text.startsWith('~~', index - 2);
  const strike = struck ? [0, index - 2].map((start) => ({ start, end: start + 2 })) : [];
  const cuts = [...strike, { start: index, end: index + tail.length }];
  return { state, text: withoutCuts(text, cuts), cuts, struck, lead: '', tail };
}
