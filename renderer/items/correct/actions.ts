import type { CorrectionResult } from '../../../shared/api/corrections';
import type { CorrectionRequest } from '../../../shared/correct/types';
import { PlandeckError } from '../../../shared/errors';
import { findItem } from '../../../shared/plan/items';
import type { ItemFacts } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { splitPath } from '../../base/bridge/folders';
import type { Spot } from '../../base/store/correctionDialogs';
import { reportError } from '../../base/store/errors';
import { recordStep } from '../../base/store/undo';
import { toast } from '../../base/ui/toast';

/** Makes a change the next thing to undo, and gives whether it was made. */
async function recorded(changing: Promise<CorrectionResult>, spot?: Spot | Promise<Spot>): Promise<boolean> {
  const step = changing.then(async ({ label, change }) => {
    const { folder } = splitPath((await spot)?.path ?? '');
    if (!change) return (toast(label), null);
    const revert = (): Promise<null> => call('corrections.revert', { change }, folder);
    return { label, undo: revert, redo: revert };
  });
  await recordStep(step.catch((error: unknown) => (reportError(error), null)));
  return step.then(Boolean, () => false);
}

export function correct(
  spot: Spot | Promise<Spot>,
  request: Omit<CorrectionRequest, 'line'>,
): Promise<boolean> {
  return recorded(
    Promise.resolve(spot).then((found) => call('corrections.make', { ...found, ...request })),
    spot,
  );
}

export function forget(id: string): Promise<boolean> {
  return recorded(call('corrections.forget', { id }));
}

/** An item's current line, read from main. Items on screen keep their old line numbers, to avoid redraws. */
export async function spotOf({ path, item: { id } }: { path: string; item: ItemFacts }): Promise<Spot> {
  const { plan, version } = await call('plan.read', { path });
  const item = plan && findItem(plan, { id }).item;
  if (!item) throw new PlandeckError('refused', 'That item is no longer in the plan.');
  return { path, version, id: item.id, line: item.type === 'draft' ? item.bodyLines.first : item.line };
}
