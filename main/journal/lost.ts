import type { LostAction } from '../../shared/api/plans';
import { effectOf } from '../../shared/patch/effect';
import type { Intent } from '../../shared/patch/types';
import { findItem } from '../../shared/plan/items';
import type { PlanFacts } from '../../shared/plan/types';
import { isChoice } from './meaning';
import { RECENT_MS, standingActions, type StandingAction } from './standing';
import type { JournalEntry } from './types';
import { takesBack } from './undo';

/** A standing action that the plan does not show. */
export interface Dropped {
  entry: JournalEntry;
  /** Puts it back. Null when its item is gone. */
  remedy: Intent | null;
}

export function droppedActions(plan: PlanFacts, entries: JournalEntry[]): Dropped[] {
  return standingActions(entries).flatMap((standing) => {
    const { entry } = standing;
    const { intent, isReworded } = aimAt(plan, standing);
    const effect = effectOf(plan, intent);
    const isDoubtful = effect === 'gone' || isReworded || takesBack(intent);
    if (
      effect === 'holds' ||
      isRelettered(plan, entry) ||
      (isDoubtful && Date.now() - entry.recorded > RECENT_MS)
    )
      return [];
    // An answer belongs to the options that were on offer.
    const isRestorable = effect === 'lost' && !(isReworded && intent.type === 'decide');
    return [{ entry, remedy: isRestorable ? intent : null }];
  });
}

/** The agent moved the chosen option to another letter, and the mark with it. */
function isRelettered(plan: PlanFacts, { chosen, target }: JournalEntry): boolean {
  const item = chosen && findItem(plan, target).item;
  if (!chosen || item?.type !== 'decision') return false;
  return item.options.some((option) => option.key === item.answer && isChoice(option, chosen));
}

/** The action, aimed at its item as that now is. */
function aimAt(
  plan: PlanFacts,
  { entry: { intent, target }, ids }: StandingAction,
): { intent: Intent; isReworded: boolean } {
  if (intent.type === 'add') {
    // The user may have reworded it since.
    const task = plan.tasks.find(({ rev }) => [...ids].some((id) => id.startsWith(rev)));
    return { intent: task ? { ...intent, text: task.markdown } : intent, isReworded: false };
  }
  const targets = [...ids].reverse().map((id) => ({ id, seen: target.seen }));
  const matches = [target, ...(intent.seen ? [intent] : []), ...targets].map((each) => findItem(plan, each));
  const { item, status } =
    matches.find((match) => match.status === 'found') ?? matches.find((match) => match.item) ?? {};
  return {
    intent: item ? { ...intent, id: item.id, seen: item.rev } : intent,
    isReworded: status === 'changed',
  };
}

/** Those that the user has yet to restore or dismiss. */
export function lostActions(dropped: Dropped[]): LostAction[] {
  return dropped
    .filter(({ entry }) => !entry.dismissed)
    .map(({ entry: { id, label, at, intent }, remedy }) => {
      return { id, label, at, restorable: remedy !== null, words: wordsOf(intent) };
    });
}

function wordsOf(intent: Intent): string | null {
  if (intent.type === 'edit') return intent.body;
  if (intent.type === 'note' || intent.type === 'reword') return intent.text;
  if (intent.type === 'address') return intent.value || null;
  if (intent.type === 'add') return intent.block ?? null;
  return intent.type === 'decide' && intent.answer.length > 2 ? intent.answer : null;
}

/** A draft that was sent stays sent, whatever has become of its mark. */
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
