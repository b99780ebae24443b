import type { LostAction } from '../../shared/api/plans';
import { effectOf } from '../../shared/patch/effect';
import type { Intent, Target } from '../../shared/patch/types';
import type { Plan } from '../../shared/plan/types';
import { standingActions, type Standing } from './standing';
import type { Entry } from './types';
import { takesBack } from './undo';

/** After this long, an item that has gone or been reopened is the day moving on, not a lost click. */
const RECENT_MS = 24 * 60 * 60 * 1000;

/** A standing action that the plan does not show. */
export interface Dropped {
  entry: Entry;
  /** Puts it back. Null when its item is gone. */
  remedy: Intent | null;
}

export function droppedActions(plan: Plan, entries: Entry[], now = Date.now()): Dropped[] {
  return standingActions(entries).flatMap((standing) => {
    const { entry } = standing;
    const isRecent = now - entry.recorded < RECENT_MS;
    const attempts = intentsFor(standing, isRecent).map((intent) => ({
      intent,
      effect: effectOf(plan, intent),
    }));
    const found = attempts.find(({ effect }) => effect !== 'gone');
    const superseded = !isRecent && (!found || takesBack(entry.intent));
    if (superseded || attempts.some(({ effect }) => effect === 'holds')) return [];
    return [{ entry, remedy: found?.intent ?? null }];
  });
}

/** The action, aimed at each thing that its item may now be: first as the user saw it, then reworded. */
function intentsFor({ entry, ids }: Standing, isRecent: boolean): Intent[] {
  const { intent, target } = entry;
  if (intent.type === 'add') return [intent];
  const asSeen: Target[] = intent.seen ? [target, { id: intent.id, seen: intent.seen }] : [target];
  const reworded = [...ids].reverse().map((id) => ({ id }));
  const aimed = (aim: Target): Intent => ({ ...intent, seen: undefined, ...aim });
  // An answer belongs to the options that were on offer, and tomorrow's draft may have today's id.
  const isBoundToWording = intent.type === 'decide' || !isRecent;
  return [...asSeen, ...(isBoundToWording ? [] : reworded)].map(aimed);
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
  if (intent.type === 'note') return intent.text;
  return intent.type === 'decide' && intent.answer.length > 2 ? intent.answer : null;
}

/** A draft that was sent stays sent, whatever has become of its mark. */
export function withSentDrafts(plan: Plan, dropped: Dropped[]): Plan {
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
