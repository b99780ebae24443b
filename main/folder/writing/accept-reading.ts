import type { Contract } from '../../../shared/contract/types';
import { changeLooks } from '../../journal/looks';
import { withSeen } from '../../journal/seen';
import { addToJournal } from './actions';
import { currentDocument, documentOf } from '../reading/documents';
import type { PlanHandle } from '../plan-handle';

/**
 * Keeps a correction from looking like the agent's work: an item that it removes is not reported as a lost
 * click, and one that it adds is not highlighted. It runs before the correction is stored, since every window
 * reacts to that.
 */
export function acceptReading(handle: PlanHandle, contract: Contract): Promise<void> {
  return handle.locked(async () => {
    const { path, version, text, problem, lost, fresh } = await currentDocument(handle);
    if (problem) return;
    const reading = await handle.parser.run('read', text, { path, contract });
    const after = await documentOf(handle, { version, text, reading, problem });
    const ids = after.lost.map(({ id }) => id).filter((id) => !lost.some((earlier) => earlier.id === id));
    if (ids.length > 0) await addToJournal(handle, { flag: 'dismissed', ids });
    if (Object.keys(fresh).length === 0) await changeLooks(handle, (looks) => withSeen(looks, reading.plan));
  });
}
