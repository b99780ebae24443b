import { randomUUID } from 'node:crypto';
import type { PlanVersion } from '../../shared/api/plans';
import type { PlanFacts } from '../../shared/plan/types';
import { aimAt } from './aim';
import { actionsInForce, trackedActions, type TrackedAction } from './in-force';
import type { Flag, JournalEntry } from './types';

const WHOLE_PLAN = 'plan';

/**
 * Copies an entry as a side effect of a restore. It is marked spent, since a restore is undone as a whole.
 */
function following(entry: JournalEntry): JournalEntry {
  const unflagged = { dismissed: undefined, withdrawn: undefined, undid: undefined, transfer: undefined };
  return { ...entry, ...unflagged, id: randomUUID(), origin: 'restore', recorded: Date.now(), spent: true };
}

/** The entry which records that a restore has reversed an action. */
function takenBack(entry: JournalEntry): JournalEntry[] {
  const { intent, inverse, replaced, label } = entry;
  if (!inverse || intent.type === 'restore') return [];
  const target = 'id' in inverse && inverse.seen ? { id: inverse.id, seen: inverse.seen } : entry.target;
  const meaning = { chosen: replaced?.chosen, sent: undefined, replaced: undefined };
  return [
    following({
      ...entry,
      ...meaning,
      label: `Took back: ${label}`,
      intent: inverse,
      inverse: intent,
      target,
    }),
  ];
}

/** The entry for a restore itself, which also changes what the agent wrote. */
export function restorationEntry(file: string, { time }: Pick<PlanVersion, 'time'>): JournalEntry {
  return {
    ...{ id: randomUUID(), origin: 'restore', at: new Date().toISOString(), recorded: Date.now(), file },
    label: 'Restored an earlier version',
    intent: { type: 'restore', id: WHOLE_PLAN, version: new Date(time).toISOString() },
    target: { id: WHOLE_PLAN, seen: WHOLE_PLAN },
    inverse: null,
  };
}

/**
 * The records that make the journal agree with a plan that the user has replaced whole. An action that the
 * new text brings back is recorded again, and one that it drops is recorded as reversed.
 */
export function recordsOfReplacement(
  before: PlanFacts,
  after: PlanFacts,
  entries: JournalEntry[],
): (JournalEntry | Flag)[] {
  const holdsIn = (plan: PlanFacts, action: TrackedAction, journal = entries): boolean =>
    aimAt(plan, action, journal).effect === 'holds';
  const guarded = new Set(actionsInForce(entries).flatMap(({ entry }) => (entry.dismissed ? [] : entry)));
  const returned = trackedActions(entries)
    // A message that has gone out stays sent, in whichever version.
    .filter(({ entry }) => !guarded.has(entry) && entry.intent.type !== 'unsent')
    .filter((action) => holdsIn(after, action) && !holdsIn(before, action))
    .map(({ entry }) => following(entry));
  const standing = actionsInForce([...entries, ...returned]);
  const dropped = standing
    .filter((action) => !returned.includes(action.entry))
    .filter((action) => holdsIn(before, action) && !holdsIn(after, action));

  const records: (JournalEntry | Flag)[] = standing.flatMap(({ entry }) =>
    returned.includes(entry) ? entry : [],
  );
  for (const { entry, ids } of dropped.toReversed()) {
    const [back] = entry.intent.type === 'sent' ? [] : takenBack(entry);
    if (back && holdsIn(after, { entry: back, ids }, [back])) records.push(back);
    else records.push({ flag: entry.intent.type === 'sent' ? 'dismissed' : 'withdrawn', ids: [entry.id] });
  }
  return records;
}
