import type { LostAction } from '../../shared/api/plans';
import type { Intent } from '../../shared/patch/types';
import { findItem } from '../../shared/plan/items';
import type { PlanFacts } from '../../shared/plan/types';
import { aimAt } from './aim';
import { isChoice } from './meaning';
import { RECENT_MS, actionsInForce } from './in-force';
import type { Deed, JournalEntry } from './types';
import { takesBack } from './undo';

/** An action that is still in force but that the plan no longer shows. */
export interface Dropped {
  entry: JournalEntry;
  /** The intent that restores the action. Null when its item is gone. */
  remedy: Intent | null;
}

export function droppedActions(plan: PlanFacts, entries: JournalEntry[]): Dropped[] {
  return actionsInForce(entries).flatMap((standing) => {
    const { entry } = standing;
    const { effect, again, isReworded } = aimAt(plan, standing, entries);
    const isDoubtful = effect === 'gone' || isReworded || takesBack(entry.intent);
    if (
      effect === 'holds' ||
      isRelettered(plan, entry) ||
      (isDoubtful && Date.now() - entry.recorded > RECENT_MS)
    )
      return [];
    return [{ entry, remedy: effect === 'lost' ? again : null }];
  });
}

/** Whether the agent moved the chosen option to another letter, and the mark with it. */
function isRelettered(plan: PlanFacts, { chosen, target }: JournalEntry): boolean {
  const item = chosen && findItem(plan, target).item;
  if (!chosen || item?.type !== 'decision') return false;
  return item.options.some((option) => option.key === item.answer && isChoice(option, chosen));
}

/** The dropped actions that the user has not yet restored or dismissed. */
export function lostActions(dropped: Dropped[]): LostAction[] {
  return dropped
    .filter(({ entry }) => !entry.dismissed)
    .map(({ entry: { id, label, at, intent }, remedy }) => {
      return { id, label, at, restorable: remedy !== null, words: wordsOf(intent) };
    });
}

function wordsOf(intent: Deed): string | null {
  if (intent.type === 'edit') return intent.body;
  if (intent.type === 'note' || intent.type === 'reword') return intent.text;
  if (intent.type === 'address') return intent.value || null;
  if (intent.type === 'add') return intent.block ?? null;
  return intent.type === 'decide' && intent.answer.length > 2 ? intent.answer : null;
}

/** Shows a draft that was sent as sent, even if a rewrite has removed its mark. */
export function withSentDrafts<Of extends PlanFacts>(plan: Of, dropped: Dropped[]): Of {
  const sent = new Map(
    dropped.flatMap(({ entry, remedy }) =>
      remedy?.type === 'sent' ? [[remedy.id, { entry, remedy }] as const] : [],
    ),
  );
  if (sent.size === 0) return plan;
  const drafts = plan.drafts.map((draft) => {
    const known = sent.get(draft.id);
    if (!known) return draft;
    const time = new Date(known.entry.at).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    const status = [time, known.remedy.receipt?.permalink, 'no longer marked in the file'];
    return { ...draft, state: 'sent' as const, status: status.filter(Boolean).join(' · ') };
  });
  return { ...plan, drafts };
}
