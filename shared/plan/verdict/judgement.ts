import type { DecisionCandidate } from '../candidates/decisions/unit';
import type { DraftCandidate } from '../candidates/drafts/draft';
import type { TaskCandidate } from '../candidates/tasks/index';
import { THRESHOLD, type Weighing } from '../evidence/sign';
import type { Explanation } from '../types';

export type AnyCandidate = TaskCandidate | DecisionCandidate | DraftCandidate;

export interface Judgement<Of extends AnyCandidate = AnyCandidate> extends Weighing {
  candidate: Of;
  outcome: Explanation['outcome'];
  /** The user decided, one way or the other. */
  isCorrected: boolean;
  /** `signs` is empty for a candidate that was not worth weighing. In full, this has them all the same. */
  weigh(inFull: boolean): Weighing;
}

/** How far short of the threshold a near miss may fall. */
export const NEAR = 2;

const UNWEIGHED: Weighing = { certain: null, signs: [], sum: 0 };

export function outcomeOf({ certain, signs, sum }: Weighing): Judgement['outcome'] {
  // A heading is never enough alone.
  const score = signs.some(({ own, weight }) => own && weight > 0) ? sum : 0;
  return certain || score >= THRESHOLD ? 'item' : score >= THRESHOLD - NEAR ? 'near miss' : 'text';
}

/** Corrections first, then certain shapes, then the sum. */
export function judgeOne<Of extends AnyCandidate>(
  candidate: Of,
  corrected: boolean | undefined,
  weigh: (inFull: boolean) => Weighing,
): Judgement<Of> {
  if (corrected !== undefined)
    return { ...UNWEIGHED, candidate, outcome: corrected ? 'item' : 'text', isCorrected: true, weigh };
  const { certain, signs, sum } = weigh(false);
  return {
    certain,
    signs,
    sum,
    candidate,
    outcome: outcomeOf({ certain, signs, sum }),
    isCorrected: false,
    weigh,
  };
}

export const isItem = ({ outcome }: Judgement): boolean => outcome === 'item';

/** Where a candidate starts, its heading included. */
export const startOf = ({ first, from }: AnyCandidate): number => Math.min(first.index, from);
