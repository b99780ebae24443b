import type { Intent } from '../../shared/patch/types';
import type { Deed, JournalEntry } from './types';

/**
 * After this long, an item that is gone, changed or closed counts as normal progress, not as a lost click.
 */
export const RECENT_MS = 24 * 60 * 60 * 1000;

/** The user's latest action on one aspect of an item, such as its mark or its body. */
export interface TrackedAction {
  entry: JournalEntry;
  /** Every id that the item has had, since an edit may change it. */
  ids: Set<string>;
}

interface Trail {
  ids: Set<string>;
  byAspect: Map<string, JournalEntry>;
}

/** Of two actions on the same aspect of an item, the later supersedes the earlier. */
function aspectOf(intent: Deed): string {
  switch (intent.type) {
    case 'add':
    case 'remove':
      return 'presence';
    case 'edit':
    case 'reword':
      return 'body';
    case 'move':
      return 'order';
    case 'address':
      return intent.field;
    case 'note':
    case 'unnote':
      return `note ${intent.copies ?? 1} ${intent.text.replace(/\s+/g, ' ').trim()}`;
    default:
      return 'mark';
  }
}

/**
 * Forgets a task's move past another, once that other has been moved back past it or added again elsewhere.
 */
function forgetPassing(passed: Trail | undefined, { ids }: Trail): void {
  const earlier = passed?.byAspect.get('order')?.intent;
  if (earlier?.type === 'move' && ids.has(earlier.other.id)) passed?.byAspect.delete('order');
}

/** Pairs every action with its item's ids, and finds the latest action on each aspect of each item. */
function follow(entries: JournalEntry[]): { all: TrackedAction[]; last: Set<JournalEntry> } {
  const trails = new Map<string, Trail>();
  const idsOf = new Map<JournalEntry, Set<string>>();
  for (const entry of entries) {
    const { intent, target } = entry;
    const ids = intent.type === 'add' ? [target.id] : [intent.id, target.id];
    // A subtask's id changes when its parent is reworded, and its rev does not.
    const keys = [...ids, (intent.type !== 'add' && intent.seen) || target.id, target.seen];
    const trail: Trail = keys.map((key) => trails.get(key)).find(Boolean) ?? {
      ids: new Set(),
      byAspect: new Map(),
    };
    for (const id of ids) trail.ids.add(id);
    for (const key of keys) trails.set(key, trail);
    if (intent.type === 'remove') trail.byAspect.clear();
    if (intent.type === 'add' && !intent.reverts && trail.byAspect.has('presence'))
      for (const other of new Set(trails.values())) forgetPassing(other, trail);
    // Removing a task also cancels the actions on its subtasks.
    if (entry.inverse?.type === 'add')
      for (const rev of entry.inverse.within ?? []) trails.get(rev)?.byAspect.clear();
    if (intent.type === 'move') forgetPassing(trails.get(intent.other.id), trail);
    trail.byAspect.set(aspectOf(intent), entry);
    idsOf.set(entry, trail.ids);
  }
  const last = new Set([...trails.values()].flatMap((trail) => [...trail.byAspect.values()]));
  return { all: [...idsOf].map(([entry, ids]) => ({ entry, ids })), last };
}

/** Every action with its item's ids, oldest first, superseded ones included. */
export const trackedActions = (entries: JournalEntry[]): TrackedAction[] => follow(entries).all;

/** The actions that are still in force, oldest first. */
export function actionsInForce(entries: JournalEntry[]): TrackedAction[] {
  const { all, last } = follow(entries);
  return all.filter(({ entry }) => last.has(entry) && !entry.withdrawn);
}

/** The standing action that `intent` would supersede. */
export function supersededBy(entries: JournalEntry[], intent: Intent): JournalEntry | undefined {
  if (intent.type === 'add') return undefined;
  return actionsInForce(entries).find(
    ({ entry, ids }) => ids.has(intent.id) && aspectOf(entry.intent) === aspectOf(intent),
  )?.entry;
}
