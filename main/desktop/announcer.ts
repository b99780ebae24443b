import { app, Notification, type BrowserWindow } from 'electron';
import type { Arrival } from '../app/arrivals';
import { mayNotify } from './abilities';
import { send } from './ipc';
import { system } from './system';
import { bringForward } from './window';

const TITLES = {
  decision: 'A decision needs you',
  draft: 'A draft is ready',
  blocked: 'An agent is waiting for your answer',
  review: 'A plan is waiting for your review',
};

// Linux notification servers read a body as markup, links and images included.
const asText = (text: string): string =>
  process.platform === 'linux' ? text.replaceAll('<', '‹').replaceAll('>', '›') : text;

/** One notification at a time and a count on the icon, both gone once the user looks. */
export function createAnnouncer(window: BrowserWindow): (arrivals: Arrival[], where: string | null) => void {
  let unseen = 0;
  /** A decision is announced when it is asked, and again when its agent waits. It counts once. */
  const counted = new Set<string>();
  let shown: Notification | undefined;

  function setUnseen(count: number): void {
    unseen = count;
    shown?.close();
    // Windows has no badge.
    if (process.platform === 'win32' || count === 0) window.flashFrame(count > 0);
    if (process.platform !== 'win32') app.setBadgeCount(count);
  }

  /** Bounces the Dock icon, or marks the window in the taskbar, which needs neither a permission nor a signature. */
  function callForAttention(): void {
    if (!window.isDestroyed() && unseen > 0) window.flashFrame(true);
  }

  window.on('focus', () => {
    if (unseen > 0) setUnseen(0);
  });

  return (arrivals, where) => {
    const [first] = arrivals;
    if (!first || window.isDestroyed() || window.isFocused()) return;
    if (unseen === 0) counted.clear();
    for (const { folder, path, itemId } of arrivals) counted.add(`${folder} ${path} ${itemId}`);
    setUnseen(counted.size);
    if (!mayNotify(system) || !Notification.isSupported()) return callForAttention();
    shown = new Notification({
      title:
        unseen === 1 || ['blocked', 'review'].includes(first.type)
          ? TITLES[first.type]
          : `${unseen} new things need you`,
      body: asText(`${where ? `${where}: ` : ''}${first.text.slice(0, 200)}`),
    });
    shown.on('click', () => {
      bringForward(window);
      if (first.path)
        send(window, 'app.showPlan', { path: first.path, itemId: first.itemId, folder: first.folder });
    });
    shown.on('failed', callForAttention);
    shown.show();
  };
}
