import { useEffect } from 'react';
import { create } from 'zustand';
import type { SendRecord, SlackStatus } from '../../shared/api/drafts';
import type { Draft } from '../../shared/plan/types';
import { call, on } from '../bridge';
import type { DraftProps } from '../draft/types';
import { reportError } from '../store';

interface SlackState {
  status: SlackStatus | null;
  /** By path, then by draft id. */
  sends: Record<string, Record<string, SendRecord>>;
  /** The draft in the Send dialog. It is kept here since the agent can take the card from under the dialog. */
  sending: DraftProps | null;
}

export const useSlack = create<SlackState>(() => ({ status: null, sends: {}, sending: null }));

const queuedPaths = new Set<string>();
let isStatusWatched = false;

/** The cards of one plan ask together, and get one call. */
function refreshSends(path: string): void {
  if (queuedPaths.has(path)) return;
  queuedPaths.add(path);
  queueMicrotask(async () => {
    queuedPaths.delete(path);
    // A journal that cannot be read stops Send, and is reported there.
    const records = await call('slack.sends', { path }).catch(() => ({}));
    useSlack.setState(({ sends }) => ({ sends: { ...sends, [path]: records } }));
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
export function useSendRecord(path: string, { id, rev }: Draft): SendRecord | undefined {
  useEffect(() => {
    const refresh = (): void => refreshSends(path);
    const stop = on('slack.changed', refresh);
    // Another process sends no events.
    window.addEventListener('focus', refresh);
    refresh();
    return () => {
      stop();
      window.removeEventListener('focus', refresh);
    };
  }, [path, id, rev]);
  return useSlack(({ sends }) => sends[path]?.[id]);
}

export function openSendDialog(sending: DraftProps): void {
  useSlack.setState({ sending });
}

export function closeSendDialog(): void {
  useSlack.setState({ sending: null });
}
