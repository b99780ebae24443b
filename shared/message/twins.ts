import { type DatedLikeness, mayRepeat } from '../matching/likeness';

/** A draft, and the plan that it stands or stood in. */
export interface PlacedDraft extends DatedLikeness {
  path: string;
  rev: string;
}

/** The first of the sent drafts that this one would repeat to the same recipient. It is no twin of itself. */
export function sentTwinOf(draft: PlacedDraft, sent: PlacedDraft[]): PlacedDraft | undefined {
  return sent.find(
    (other) => (other.path !== draft.path || other.rev !== draft.rev) && mayRepeat(draft, other),
  );
}
