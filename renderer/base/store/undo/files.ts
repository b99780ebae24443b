import type { PlanDocument } from '../../../../shared/api/plans';
import { PlandeckError } from '../../../../shared/errors';
import { call } from '../../bridge';
import { expectDocument } from '../plan';
import type { Step } from './types';

/** A change to plandeck.json and the files that follow it, by the `change` that its call returned. */
export function contractStep(label: string, change: string): Step {
  const revert = async (): Promise<void> => void ({ change } = await call('contract.revert', { change }));
  return { label, undo: revert, redo: revert };
}

/** A plan replaced whole, from the version `before`. History holds both texts. */
export function replacementStep(label: string, before: string, after: PlanDocument): Step {
  const { path } = after;
  async function go(from: string, to: string): Promise<void> {
    const kept = (await call('history.list', { path })).find(({ version }) => version === to);
    if (!kept) throw new PlandeckError('refused', 'That version is no longer kept.');
    const receive = expectDocument();
    await receive(await call('history.restore', { path, id: kept.id, version: from }));
  }
  return { label, path, undo: () => go(after.version, before), redo: () => go(before, after.version) };
}
