import type { Passage } from '../plan/rich';

export type { Passage };

/** A plan that an agent has submitted, and holds its work for. */
export interface PlanReview {
  id: string;
  /** The same for every version of one conversation's plan. */
  conversation: string;
  /** The name of the folder that the agent works in. */
  project: string;
  text: string;
  passages: Passage[];
  /** The version that the user last sent back. */
  previous: string | null;
}

export interface ReviewNote {
  /** Null for a note on the plan as a whole. */
  passage: string | null;
  text: string;
}

export interface ReviewVerdict {
  isApproved: boolean;
  notes: ReviewNote[];
}

export interface ReviewCalls {
  'review.list'(request: null): PlanReview[];
  /** Refused when the agent no longer waits for this review. */
  'review.decide'(request: ReviewVerdict & { id: string }): null;
}

export interface ReviewEvents {
  'review.changed': PlanReview[];
}
