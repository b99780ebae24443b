import { itemOf } from '../plan/explain';
import { excerptOf } from '../plan/items/reading';
import { readPlan } from '../plan/read';
import type { ReadOptions } from '../plan/types';
import { isItem } from '../plan/verdict/judgement';
import type { Named } from './types';

/** A maybe, or some lines that may or may not belong to the message on the lines `of`. */
export interface Doubtful extends Named {
  endLine: number;
  of?: { first: number; last: number };
}

/** What the signs are unsure of and no second reader has settled, in the plan's order. */
export function doubtfulIn(text: string, options: ReadOptions): Doubtful[] {
  const reading = readPlan(text, options);
  const doubtful = reading.verdict.judgements.flatMap((one): Doubtful[] => {
    if (one.outcome === 'maybe') return [excerptOf(one.candidate)];
    const draft = one.candidate.type === 'draft' && isItem(one) && !one.secondReader && itemOf(reading, one);
    if (!draft || draft.type !== 'draft' || draft.state !== 'ready') return [];
    return draft.doubts.map(({ first, last, text }) => ({
      type: 'draft',
      line: first,
      endLine: last,
      text,
      of: draft.bodyLines,
    }));
  });
  return doubtful.sort((a, b) => a.line - b.line);
}
