import type { ActionResult, Direction, PlanDocument } from '../../shared/api/plans';
import { PlandeckError } from '../../shared/errors';
import type { Intent } from '../../shared/patch/types';
import { droppedActions, type Dropped } from '../journal/lost';
import type { JournalEntry } from '../journal/types';
import { entryToReverse } from '../journal/undo';
import type { PlanHandle } from './plan-handle';
import { currentDocument } from './reading/documents';
import { addToJournal, journalOrEmpty, perform, planInFile } from './writing/actions';

const isRefusal = (error: unknown): boolean => error instanceof PlandeckError && error.code === 'refused';

/**
 * Undoes or redoes an action. A move is only looked up under this plan's lock, since doing it needs both
 * locks.
 */
export async function reverse(
  handle: PlanHandle,
  direction: Direction,
  id?: string,
): Promise<ActionResult | null> {
  async function spending(entry: JournalEntry, error: unknown): Promise<never> {
    // A refused action is marked as spent, so that it does not block undoing the ones before it.
    if (isRefusal(error)) await addToJournal(handle, { flag: 'spent', ids: [entry.id] });
    throw error;
  }
  async function reverseHere(entry: JournalEntry & { inverse: Intent }): Promise<ActionResult> {
    const step = { intent: entry.inverse, at: entry.at, origin: direction, reverses: entry };
    const result = await perform(handle, step).catch((error: unknown) => spending(entry, error));
    return direction === 'undo' ? { ...result, label: entry.label } : result;
  }
  const found = await handle.locked(async () => {
    const entry = entryToReverse(await journalOrEmpty(handle), direction, id);
    return entry?.transfer ? entry : entry && reverseHere(entry);
  });
  if (!found || 'document' in found) return found ?? null;
  const moved = await repeatTransfer(handle, found, direction).catch((error: unknown) =>
    handle.locked(() => spending(found, error)),
  );
  return moved ?? handle.locked(() => reverseHere(found));
}

async function repeatTransfer(
  ...request: [PlanHandle, JournalEntry, 'act' | Direction]
): Promise<ActionResult | null> {
  return (await import('./transfer/index')).repeatTransfer(...request);
}

/**
 * Restores one lost action. It is looked up afresh, since restoring an added task makes its tick restorable.
 */
async function restoreOne(handle: PlanHandle, { id, transfer }: JournalEntry): Promise<void> {
  async function findDropped(): Promise<Dropped | undefined> {
    const plan = await planInFile(handle);
    return plan && droppedActions(plan, await journalOrEmpty(handle)).find(({ entry }) => entry.id === id);
  }
  const move = transfer && (await findDropped())?.entry;
  if (move && (await repeatTransfer(handle, move, 'act'))) return;
  await handle.locked(async () => {
    const { entry, remedy } = (await findDropped()) ?? {};
    if (!entry || !remedy) return;
    await perform(handle, { intent: remedy, at: entry.at, origin: 'act', reverses: entry });
    // The new entry replaces the old one, even if a rewrite has given the item another id.
    await addToJournal(handle, { flag: 'withdrawn', ids: [id] });
  });
}

/** Restores all that it can, oldest first, and then throws for any that it could not. */
export async function restoreLost(handle: PlanHandle, ids: string[]): Promise<PlanDocument> {
  const refusals: unknown[] = [];
  for (const entry of (await journalOrEmpty(handle)).filter(({ id }) => ids.includes(id))) {
    await restoreOne(handle, entry).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
    });
  }
  if (refusals.length > 0) throw refusals[0];
  return handle.locked(() => currentDocument(handle));
}

export function dismissLost(handle: PlanHandle, ids: string[]): Promise<PlanDocument> {
  return handle.locked(async () => {
    await addToJournal(handle, { flag: 'dismissed', ids });
    return currentDocument(handle);
  });
}
