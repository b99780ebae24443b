import type { Correction, Kind } from '../contract/types';
import type { CorrectionRequest } from '../correct/types';
import type { MessageForms } from '../message/types';
import type { Explanation, Plan } from '../plan/types';

/** A correction as it is listed for the user. */
export interface KeptCorrection {
  id: string;
  at: string;
  /** What it says, and of which words: "Not a task" and "Lunch with Ana". */
  rule: string;
  about: string;
  /** The real paths of the plan that it was made in, and of the folder or file where it holds. */
  file: string;
  scope: string;
  correction: Correction;
}

/** A line means nothing in another version of its plan, so a request with a stale `version` is refused. */
export interface PlanLine {
  path: string;
  version?: string;
}

export interface CorrectionResult {
  label: string;
  /** For `corrections.revert`. Null when there was nothing to forget. */
  change: string | null;
}

/** A plan as it reads now, and as it would. */
export interface PlanPreview {
  before: Plan;
  after: Plan;
  messages: Record<string, MessageForms>;
}

export interface CorrectionCalls {
  'plan.explain'(request: PlanLine & { line: number }): Explanation[];
  'plan.previewCorrection'(request: PlanLine & CorrectionRequest): PlanPreview & { about: string };
  'plan.previewHeading'(request: { path: string; phrase: string; kind: Kind }): PlanPreview;
  'corrections.make'(request: PlanLine & CorrectionRequest): CorrectionResult;
  /** The corrections that apply anywhere in the open folder, newest first. */
  'corrections.list'(request: null): KeptCorrection[];
  'corrections.forget'(request: { id: string }): CorrectionResult;
  /** Takes a change back. Reverting it again redoes it. */
  'corrections.revert'(request: { change: string }): null;
}
