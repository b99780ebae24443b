import type { LostAction } from '../../../shared/api/plans';
import { plural } from '../../../shared/plural';
import { call } from '../../base/bridge';
import { expectDocument, recordStep, reportError, stepSince } from '../../base/store';

const idsOf = (actions: LostAction[]): string[] => actions.map(({ id }) => id);

export async function restore(path: string, actions: LostAction[]): Promise<void> {
  const since = Date.now();
  let label = 'Restored some of your actions';
  try {
    const receive = expectDocument();
    const document = await call('lost.restore', { path, ids: idsOf(actions) });
    const left = new Set(idsOf(document.lost));
    await receive(document);
    label = `Restored ${plural(actions.filter(({ id }) => !left.has(id)).length, 'action')}`;
  } catch (error) {
    reportError(error);
  }
  await recordStep(stepSince(since, path, label));
}

export function dismiss(path: string, actions: LostAction[]): Promise<void> {
  return call('lost.dismiss', { path, ids: idsOf(actions) }).then(expectDocument(), reportError);
}
