import { addDays } from '../days';
import { haveSameRecipient, haveSameTitle, isReworded, overlap, type Likeness } from './likeness';

/** A draft, and the plan that it stands or stood in. */
export interface PlacedDraft {
  path: string;
  rev: string;
  /** The plan's day; for a plan without one, the day it was last written. */
  day: string;
  likeness: Likeness;
}

/** Less than a week, so that a weekly report is not taken for last week's. */
export const TWIN_DAYS = 6;
const REWRITTEN = 0.2;

const RULES: Record<string, (draft: PlacedDraft, sent: PlacedDraft) => boolean> = {
  'mostly the same words, lately': (draft, sent) =>
    sent.day >= addDays(draft.day, -TWIN_DAYS) && isReworded(draft.likeness.sketch, sent.likeness.sketch),
  // Only forwards: a daily update has yesterday's title, and is news all the same.
  'rewritten under the same title, since': (draft, sent) =>
    sent.day >= draft.day &&
    haveSameTitle(draft.likeness, sent.likeness) &&
    overlap(draft.likeness.sketch, sent.likeness.sketch) >= REWRITTEN,
};

/** The first of the sent drafts that this one would repeat to the same recipient. It is no twin of itself. */
export function sentTwinOf(draft: PlacedDraft, sent: PlacedDraft[]): PlacedDraft | undefined {
  return sent.find(
    (other) =>
      (other.path !== draft.path || other.rev !== draft.rev) &&
      haveSameRecipient(draft.likeness, other.likeness) &&
      Object.values(RULES).some((rule) => rule(draft, other)),
  );
}
