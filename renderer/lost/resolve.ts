import type { LostAction } from '../../shared/api/plans';
import { plural } from '../../shared/plural';
import { call } from '../bridge';
import { receiveDocument, reportError } from '../store';
import { toast } from '../ui';

const idsOf = (actions: LostAction[]): string[] => actions.map(({ id }) => id);

export async function restore(path: string, actions: LostAction[]): Promise<void> {
  try {
    const document = await call('lost.restore', { path, ids: idsOf(actions) });
    const left = new Set(idsOf(document.lost));
    receiveDocument(document);
    toast(`Restored ${plural(actions.filter(({ id }) => !left.has(id)).length, 'action')}`);
  } catch (error) {
    reportError(error);
  }
}

export function dismiss(path: string, actions: LostAction[]): Promise<void> {
  return call('lost.dismiss', { path, ids: idsOf(actions) }).then(receiveDocument, reportError);
}
