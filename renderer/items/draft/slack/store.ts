import { useEffect } from 'react';
import { create } from 'zustand';
import type { SendRecord, ShownDraft, SlackStatus } from '../../../../shared/api/drafts';
import { identityOf } from '../../../../shared/message/identity';
import { call, on } from '../../../base/bridge';
import type { DraftProps } from '../types';
import { reportError } from '../../../base/store';

interface SlackState {
  status: SlackStatus | null;
  /** By path, then by draft id. */
  sends: Record<string, Record<string, SendRecord | null>>;
  /** The draft in the Send dialog. It is kept here since the agent can take the card from under the dialog. */
  sending: DraftProps | null;
}

export const useSlack = create<SlackState>(() => ({ status: null, sends: {}, sending: null }));

const queued = new Map<string, ShownDraft[]>();
let isStatusWatched = false;

/** The cards of one plan ask together, and get one call. */
function refreshSends(path: string, draft: ShownDraft): void {
  const drafts = queued.get(path) ?? [];
  queued.set(path, drafts);
  if (drafts.push(draft) > 1) return;
  setTimeout(async () => {
    queued.delete(path);
    // A journal that cannot be read stops Send, and is reported there.
    const records = await call('slack.sends', { path, drafts }).catch(() => ({}));
    useSlack.setState(({ sends }) => ({ sends: { ...sends, [path]: { ...sends[path], ...records } } }));
  });
}

export function useSlackStatus(): SlackStatus | null {
  useEffect(() => {
    if (isStatusWatched) return;
    isStatusWatched = true;
    const refresh = (): void =>
      void call('slack.status', null).then((status) => useSlack.setState({ status }), reportError);
    on('slack.changed', refresh);
    refresh();
  }, []);
  return useSlack(({ status }) => status);
}

/** The last time that this draft was posted, or may have been. */
export function useSendRecord({ path, draft, forms }: DraftProps): SendRecord | null {
  const { id } = draft;
  const identity = identityOf(draft, forms);
  useEffect(() => {
    const refresh = (): void => refreshSends(path, { id, identity });
    const stop = on('slack.changed', refresh);
    // Another process sends no events.
    window.addEventListener('focus', refresh);
    refresh();
    return () => {
      stop();
      window.removeEventListener('focus', refresh);
    };
  }, [path, id, identity]);
  return useSlack(({ sends }) => sends[path]?.[id] ?? null);
}

export function openSendDialog(sending: DraftProps): void {
  useSlack.setState({ sending });
}

export function closeSendDialog(): void {
  useSlack.setState({ sending: null });
}
