import type { Kind } from '../contract/types';
import type { PlanDocument } from './plans';

export interface Finding {
  line: number;
  /** Such as "MD041/first-line-heading". */
  rule: string;
  severity: 'error' | 'warning';
  message: string;
  detail: string | null;
}

export interface Review {
  findings: Finding[];
  /** Configuration that was not used, and why. */
  notices: string[];
  /** Null when nothing can be mended safely. */
  fix: { text: string; remaining: number } | null;
}

export interface HeadingRule {
  /** The heading that the user chose. */
  heading: string;
  /** The words of it that go into the vocabulary. */
  phrase: string;
  kind: Kind;
  /** The user has agreed to targets outside the folder. */
  allowOutside: boolean;
}

export interface ContractPreview {
  /** Changes when any of the files does. */
  version: string;
  changes: { name: string; before: string | null; after: string }[];
  /** Targets outside the folder, whether or not they are among the changes. */
  outside: string[];
  /** Targets that cannot be updated, each with its cause. */
  problems: string[];
  hasTargets: boolean;
}

export interface AgentCalls {
  /** Why the folder's plandeck.json is not in use; null when it is, or there is none. */
  'contract.problem'(request: null): string | null;
  'contract.preview'(request: HeadingRule): ContractPreview;
  /** Refused unless the files are still as they were for the preview with this `version`. */
  'contract.apply'(request: HeadingRule & { version: string }): { change: string };
  /** Takes a change back, unless one of its files has changed since. Reverting the result redoes it. */
  'contract.revert'(request: { change: string }): { change: string };
  'lint.review'(request: { path: string }): Review & { version: string; text: string };
  /** Refused unless the plan is still at the `version` that was reviewed. */
  'lint.fix'(request: { path: string; version: string }): PlanDocument;
  /** A section as a document of its own, or fit to stand under a heading of level `under`. */
  'plan.sectionText'(request: { path: string; sectionId: string; under: number | null }): string;
}

export interface AgentEvents {
  /** plandeck.json was written, mended or removed. */
  'contract.changed': { problem: string | null };
}
