import type { Events } from '../../shared/api';
import type { InboxRow } from '../../shared/api/items';
import { type Arrival, watchArrivals } from './arrivals';
import type { FollowedFolders } from './followed-folders';
import type { AppOptions } from './types';

/**
 * Announces new items in any followed folder, if the setting is on. Call the returned function with every
 * event.
 */
export function notifier(
  { desktop, preferences }: AppOptions,
  folders: FollowedFolders,
  inbox: () => Promise<InboxRow[]>,
): (event: keyof Events) => void {
  const isOn = (): boolean => desktop !== null && preferences.current().notify;
  const followedSince = (root: string): number => folders.find(root)?.followedSince ?? Infinity;
  function report(arrivals: Arrival[]): void {
    const states = folders.states();
    const where = states.length > 1 ? states.find(({ root }) => root === arrivals[0]?.folder)?.name : null;
    if (isOn()) desktop?.announce(arrivals, where ?? null);
  }
  const start = (): (() => Promise<void>) => watchArrivals({ inbox, followedSince, report });

  let look = isOn() ? start() : null;
  return (event) => {
    const wasOn = look !== null;
    look = isOn() ? (look ?? start()) : null;
    if (event === 'items.changed' || !wasOn) void look?.();
  };
}
