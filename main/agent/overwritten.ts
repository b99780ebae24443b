import type { KnownDecision } from '../../shared/api/plans';
import type { DecisionFacts, PlanFacts } from '../../shared/plan/types';
import { droppedActions, type Dropped } from '../journal/lost';
import { withTrueAnswers } from '../journal/meaning';
import type { JournalEntry } from '../journal/types';

/** The user's actions that a plan no longer shows: marks that have gone, and answers whose option was reworded. */
export function overwrittenIn(plan: PlanFacts, journal: JournalEntry[]): Dropped[] {
  const dropped = droppedActions(plan, journal);
  const decisions: KnownDecision<DecisionFacts>[] = withTrueAnswers(plan, journal).decisions;
  const reworded = decisions.flatMap(({ earlier }) => {
    const entry =
      earlier && journal.findLast(({ at, intent }) => at === earlier.at && intent.type === 'decide');
    return entry && !dropped.some((each) => each.entry === entry) ? [{ entry, remedy: null }] : [];
  });
  return [...dropped, ...reworded];
}
