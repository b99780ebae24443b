import { useLayoutEffect } from 'react';
import type { DraftAddress } from '../../../shared/api/drafts';
import type { PlanDocument } from '../../../shared/api/plans';
import { keyOfDraft, type DraftCopy } from '../../../shared/api/typing';
import { haveSameRecipient, haveSameTitle, isReworded, likenessOf } from '../../../shared/matching/likeness';
import { isSameWording, wordingOf } from '../../../shared/message/wording';
import type { Draft } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { showPlan } from '../../base/store';
import { keptList } from '../../base/store/kept';
import { toast } from '../../base/ui';
import { withdrawToast } from '../../base/ui/toast';
import type { DraftProps } from './types';

const KEPT_MS = 14 * 24 * 60 * 60 * 1000;
const STALE = 'A draft that you copied has changed. What you copied is out of date.';

const copies = keptList<DraftAddress, DraftCopy>({
  keyOf: keyOfDraft,
  list: (folder) => call('draft.copies', null, folder),
  keep: (copy) => call('draft.keepCopy', copy),
  drop: (address) => call('draft.dropCopy', address),
});

/** The ids of each plan's drafts, as last shown. */
const shownDrafts = new Map<string, string[]>();
const announced = new Set<string>();

const isStale = (copy: DraftCopy, draft: Draft): boolean =>
  draft.state === 'ready' && !isSameWording(copy.wording, draft);

/** Records that a draft was copied or opened by a link, with the words that it had. */
export function noteCopy(path: string, draft: Draft): void {
  const time = Date.now();
  for (const old of copies.all()) if (time - old.time > KEPT_MS) copies.drop(old);
  const others = shownDrafts.get(path) ?? [];
  copies.keep({ path, id: draft.id, time, wording: wordingOf(draft), likeness: likenessOf(draft), others });
  withdrawStaleAlert();
}

export function forgetCopy(copy: DraftCopy): void {
  copies.drop(copy);
  withdrawStaleAlert();
}

export const withdrawStaleAlert = (): void => withdrawToast(STALE);

/** The user's last copy of this draft, if the draft no longer says the same. */
export function useStaleCopy({ path, draft }: DraftProps): DraftCopy | null {
  const copy = copies.useOne({ path, id: draft.id });
  return copy && isStale(copy, draft) ? copy : null;
}

/**
 * Finds a copied draft whose id changed with its recipient, subject or place. Two of those three must still
 * match.
 */
function successorOf(copy: DraftCopy, drafts: Draft[]): Draft | undefined {
  return drafts.find((draft) => {
    if (copy.others.includes(draft.id) || copies.find({ path: copy.path, id: draft.id })) return false;
    const [before, now] = [copy.likeness, likenessOf(draft)];
    const traits = [
      haveSameRecipient(before, now),
      haveSameTitle(before, now),
      isReworded(before.sketch, now.sketch),
    ];
    return draft.body === copy.wording.body || traits.filter(Boolean).length >= 2;
  });
}

/** Keeps each copy linked to its draft, and warns when the agent changes a draft that was copied. */
export function followCopies({ path, plan, fresh }: PlanDocument): void {
  const drafts = plan?.drafts ?? [];
  shownDrafts.set(
    path,
    drafts.map(({ id }) => id),
  );
  for (const copy of copies.all().filter((each) => each.path === path)) {
    const draft = drafts.find(({ id }) => id === copy.id) ?? successorOf(copy, drafts);
    if (!draft) continue;
    if (draft.id !== copy.id) {
      copies.keep({ ...copy, id: draft.id });
      copies.drop(copy);
    }
    const change = `${copy.time} ${draft.rev}`;
    if (!isStale(copy, draft) || !fresh[draft.id] || announced.has(change)) continue;
    announced.add(change);
    toast(STALE, {
      tone: 'error',
      action: { label: 'Show it', run: () => void showPlan(path, { itemId: draft.id }) },
    });
  }
}

/** For a plan that may have changed while no window followed it. */
export function useFollowedCopies(document: PlanDocument | null): void {
  const count = copies.useAll((all) => all.length);
  useLayoutEffect(() => void (document && followCopies(document)), [document, count]);
}
