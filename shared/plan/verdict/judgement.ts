import type { DecisionCandidate } from '../candidates/decisions/unit';
import type { DraftCandidate } from '../candidates/drafts/draft';
import type { TaskCandidate } from '../candidates/tasks/index';
import type { Tiers, Weighing } from '../evidence/sign';

export type AnyCandidate = TaskCandidate | DecisionCandidate | DraftCandidate;

/** `item` is the tier "sure", and `text` the tier "plain". `inside`: another item has taken its lines. */
export type CandidateOutcome = 'item' | 'maybe' | 'text' | 'inside';

export interface Judgement<Of extends AnyCandidate = AnyCandidate> extends Weighing {
  candidate: Of;
  outcome: CandidateOutcome;
  /** The sums that its type needs. */
  tiers: Tiers;
  /** The user decided, one way or the other. */
  isCorrected: boolean;
  /** The second reader that decided, one way or the other. */
  secondReader?: string;
  /** `signs` is empty for a candidate that was not worth weighing. In full, this has them all the same. */
  weigh(inFull: boolean): Weighing;
}

const UNWEIGHED: Weighing = { certain: null, signs: [], sum: 0 };

export function outcomeOf({ certain, signs, sum }: Weighing, { sure, maybe }: Tiers): CandidateOutcome {
  if (certain) return 'item';
  // A heading is never enough alone.
  if (!signs.some(({ own, weight }) => own && weight > 0)) return 'text';
  return sum >= sure ? 'item' : sum >= maybe ? 'maybe' : 'text';
}

/** Who decides, the strongest first: the user's correction, a certain shape, and then the sum of the signs. */
export function judgeOne<Of extends AnyCandidate>(
  candidate: Of,
  tiers: Tiers,
  corrected: boolean | undefined,
  weigh: (inFull: boolean) => Weighing,
): Judgement<Of> {
  const isCorrected = corrected !== undefined;
  const { certain, signs, sum } = isCorrected ? UNWEIGHED : weigh(false);
  const judgement = { certain, signs, sum, candidate, tiers, isCorrected, weigh };
  if (isCorrected) return { ...judgement, outcome: corrected ? 'item' : 'text' };
  if (certain) return { ...judgement, outcome: 'item' };
  return { ...judgement, outcome: outcomeOf(judgement, tiers) };
}

export const isItem = ({ outcome }: Judgement): boolean => outcome === 'item';

/**
 * Whether the user or a second reader decided this candidate. If so, it does not yield to an item around it.
 */
export const isRuledOn = (one: Judgement): boolean => one.isCorrected || one.secondReader !== undefined;

/** Where a candidate starts, its heading included. */
export const startOf = ({ first, from }: AnyCandidate): number => Math.min(first.index, from);
