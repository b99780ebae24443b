import { useCallback, useEffect } from 'react';
import { create } from 'zustand';
import type { PlanSummary } from '../../../shared/api/archive';
import { localDay } from '../../../shared/days';
import { likenessOf } from '../../../shared/matching/likeness';
import { sentTwinOf, type PlacedDraft } from '../../../shared/message/twins';
import { useArchive } from '../../base/store/archive';
import { call } from '../../base/bridge';
import type { DraftProps } from './types';

/** Enough for all the days that the Outbox looks back. */
const JOURNALS_READ = 100;

const dayOf = ({ date, modified }: PlanSummary): string => date ?? localDay(new Date(modified));

/** What the plans mark as sent, and what the journals know was sent although a rewrite has dropped the mark. */
const useSent = create<{ plans?: PlanSummary[]; sent: PlacedDraft[] }>(() => ({ sent: [] }));

async function gather(plans: PlanSummary[]): Promise<void> {
  if (plans === useSent.getState().plans) return;
  useSent.setState({ plans });
  const days = new Map(plans.filter(({ conflictOf }) => !conflictOf).map((plan) => [plan.path, dayOf(plan)]));
  const marked = plans.flatMap(({ path, asks }) =>
    asks.flatMap(({ rev, sent }) => (sent ? [{ path, rev, likeness: sent }] : [])),
  );
  const paths = plans
    .toSorted((a, b) => b.modified - a.modified)
    .slice(0, JOURNALS_READ)
    .map(({ path }) => path);
  // A journal that cannot be read is reported with its plan.
  const journalled = await call('plan.sentDrafts', { paths }).catch(() => []);
  const sent = [...marked, ...journalled].flatMap((draft) => {
    const day = days.get(draft.path);
    return day ? [{ ...draft, day }] : [];
  });
  if (plans === useSent.getState().plans) useSent.setState({ sent });
}

/** Not by a hook, which would draw every card again at each change to the archive. */
function followSent(): () => void {
  void gather(useArchive.getState().files);
  return useArchive.subscribe(({ files }) => void gather(files));
}

/** A sentence, when a message much like this draft has gone to the same recipient. */
export function useTwinCaution({ path, draft }: DraftProps): string | null {
  const isReady = draft.state === 'ready';
  const day = useArchive(({ files }) => {
    const plan = files.find((file) => file.path === path);
    return plan && dayOf(plan);
  });
  useEffect(() => {
if (isReady) return followSent();
}, [isReady]);

  return useSent(
    useCallback(
      ({ sent }) => {
        if (!isReady || !day || sent.length === 0) return null;
        const twin = sentTwinOf({ path, rev: draft.rev, day, likeness: likenessOf(draft) }, sent);
        if (!twin) return null;
        const recipient = draft.to ? ` to ${draft.to}` : '';
        return `A message much like this was already sent${recipient}, from ${twin.path === path ? 'this plan' : twin.path}.`;
      },
      [isReady, day, path, draft],
    ),
  );
}
