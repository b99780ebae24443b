import type { OutboxRow } from '../../../shared/api/items';
import { plural } from '../../../shared/plural';
import { call } from '../../base/bridge';
import { actOnEach } from '../../base/store';

/** Marks drafts as skipped in their plans, as one step. One that has changed meanwhile is left alone. */
export async function skipDrafts(rows: OutboxRow[]): Promise<void> {
  const requests = [];
  for (const path of new Set(rows.map((row) => row.path))) {
    const { plan } = await call('plan.read', { path });
    for (const { id, rev, state } of plan?.drafts ?? []) {
      const isChosen = state === 'ready' && rows.some((row) => row.path === path && row.rev === rev);
      if (isChosen) requests.push({ path, intent: { type: 'skip', id, seen: rev } as const });
    }
  }
  await actOnEach(requests, `Skipped ${plural(requests.length, 'draft')}`);
}
