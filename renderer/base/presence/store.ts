import { useEffect } from 'react';
import { create } from 'zustand';
import type { Presence } from '../../../shared/api/presence';
import { call, onAnywhere } from '../bridge';
import { useApp } from '../store/app';

/** By each folder's root. */
const usePresences = create<Record<string, Presence>>(() => ({}));
const asked = new Set<string>();

const receive = (presence: Presence): void => usePresences.setState({ [presence.root]: presence });

function follow(root: string): void {
  if (asked.has(root)) return;
  if (asked.size === 0) onAnywhere('presence.changed', receive);
  asked.add(root);
  // A folder that cannot be opened says so itself, and sends its presence once it is back.
  call('presence.read', null, root).then(receive, () => {});
}

/** Selects from the state of a folder's agents. The folder is `root`, or else the open one. */
export function usePresence<Part>(select: (presence: Presence) => Part, root?: string): Part | undefined {
  const openRoot = useApp(({ app }) => app?.folder?.root);
  const folder = root ?? openRoot;
  useEffect(() => {
    if (folder) follow(folder);
  }, [folder]);
  return usePresences((all) => {
    const presence = folder === undefined ? undefined : all[folder];
    return presence && select(presence);
  });
}
