import type { PlanFacts } from '../../shared/plan/types';
import { type Dropped, droppedActions, withSentDrafts } from './lost';
import { withSentWords, withTrueAnswers } from './meaning';
import type { JournalEntry } from './types';

/**
 * Applies the journal to a plan: a sent draft stays sent though its mark is gone, and an answer whose option
 * has changed is open again. Both the plan's page and the rows start from this.
 */
export function withJournal<Of extends PlanFacts>(
  plan: Of,
  entries: JournalEntry[],
  dropped: Dropped[] = droppedActions(plan, entries),
): Of {
  return withTrueAnswers(withSentWords(withSentDrafts(plan, dropped), entries), entries);
}
