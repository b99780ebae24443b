import { useCallback, useEffect } from 'react';
import { create } from 'zustand';
import type { PlanSummary } from '../../../shared/api/archive';
import { localDay } from '../../../shared/days';
import { likenessOf } from '../../../shared/matching/likeness';
import { sentTwinOf, type PlacedDraft } from '../../../shared/message/twins';
import { useArchive } from '../../base/store/archive';
import { call } from '../../base/bridge';
import { isOpenFolder, splitPath } from '../../base/bridge/folders';
import type { DraftProps } from './types';

/** Enough for all the days that the Outbox looks back. */
const JOURNALS_READ = 100;

const dayOf = ({ date, modified }: PlanSummary): string => date ?? localDay(new Date(modified));

/** What a folder's plans mark as sent, and what its journals know was sent although a rewrite has dropped the mark. */
interface Sent {
  days: Map<string, string>;
  drafts: PlacedDraft[];
}

/** By folder. Its paths are relative to that folder. */
const useSent = create<Record<string, Sent>>(() => ({}));
/** For each folder, the version of its listing that was last gathered. */
const gathered = new Map<string, unknown>();

/** The open folder's listing is at hand, and main is asked for that of another. */
async function gather(folder: string): Promise<void> {
  const { files, loaded, itemsVersion } = useArchive.getState();
  const version = isOpenFolder(folder) ? files : itemsVersion;
  if (!loaded || gathered.get(folder) === version) return;
  gathered.set(folder, version);
  // A folder or a journal that cannot be read is reported elsewhere.
  const plans = isOpenFolder(folder)
    ? files
    : await call('archive.list', null, folder).then(
        (listing) => listing.plans.map((plan) => ({ ...plan, path: splitPath(plan.path).path })),
        () => [],
      );
  const days = new Map(plans.filter(({ conflictOf }) => !conflictOf).map((plan) => [plan.path, dayOf(plan)]));
  const marked = plans.flatMap(({ path, asks }) =>
    asks.flatMap(({ rev, sent }) => (sent ? [{ path, rev, likeness: sent }] : [])),
  );
  const paths = plans
    .toSorted((a, b) => b.modified - a.modified)
    .slice(0, JOURNALS_READ)
    .map(({ path }) => path);
  const journalled = await call('plan.sentDrafts', { paths }, folder).catch(() => []);
  const drafts = [...marked, ...journalled].flatMap((draft) => {
    const { path } = splitPath(draft.path);
    const day = days.get(path);
    return day ? [{ ...draft, path, day }] : [];
  });
  if (gathered.get(folder) === version) useSent.setState({ [folder]: { days, drafts } });
}

/**
 * Keeps a folder's sent drafts current. A React hook would redraw every card at each change to the archive.
 */
function followSent(folder: string): () => void {
  void gather(folder);
  return useArchive.subscribe(() => void gather(folder));
}

/** A sentence, when a message much like this draft has gone to the same recipient. */
export function useTwinCaution({ path: named, draft }: DraftProps): string | null {
  const { folder = '', path } = splitPath(named);
  const isReady = draft.state === 'ready';
  useEffect(() => {
    if (!isReady) return;
    const stop = followSent(folder);
    return stop;
  }, [isReady, folder]);

  return useSent(
    useCallback(
      ({ [folder]: sent }) => {
        const day = sent?.days.get(path);
        if (!isReady || !day || !sent?.drafts.length) return null;
        const twin = sentTwinOf({ path, rev: draft.rev, day, likeness: likenessOf(draft) }, sent.drafts);
        if (!twin) return null;
        const recipient = draft.to ? ` to ${draft.to}` : '';
        return `A message much like this was already sent${recipient}, from ${twin.path === path ? 'this plan' : twin.path}.`;
      },
      [isReady, folder, path, draft],
    ),
  );
}
