import type { PlanDocument, PlanVersion } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import { call } from '../../base/bridge';
import { expectDocument, recordStep, replacementStep, usePlan } from '../../base/store';
import { formatMoment } from '../../base/ui/formatMoment';
import { toast } from '../../base/ui/toast';

export async function restoreVersion(
  { path, version }: PlanDocument,
  { id, time }: PlanVersion,
): Promise<void> {
  const { isRemoved } = usePlan.getState();
  const receive = expectDocument();
  const restored = await call('history.restore', { path, id, version });
  await receive(restored);
  if (isRemoved && restored.version === version) return toast(`Wrote ${path} again, as it last stood`);
  const label = `Restored the version of ${formatMoment(new Date(time))}`;
  const message = `${label}. The one it replaced is kept here.`;
  void recordStep({ ...replacementStep(label, version, restored), message });
}

/** Writes a deleted plan again, as it is on screen. */
export async function restoreDeleted(document: PlanDocument): Promise<void> {
  const versions = await call('history.list', { path: document.path });
  const last = versions.find(({ version }) => version === document.version);
  if (!last)
    throw new PlandeckError('refused', `No copy of ${document.path} is kept here. It may have been moved.`);
  await restoreVersion(document, last);
}
