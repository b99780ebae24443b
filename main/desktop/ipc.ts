import { ipcMain, type BrowserWindow } from 'electron';
import type { Events, Reply } from '../../shared/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../../shared/api/shell';
import type { App } from '../app/types';
import { PAGE_URL } from './session';

const STRANGER: Reply<never> = { ok: false, code: 'invalid', message: 'Only the cockpit may call Plandeck.' };

export function send<Name extends keyof Events>(
  window: BrowserWindow,
  name: Name,
  payload: Events[Name],
): void {
  if (window.isDestroyed() || window.webContents.isCrashed()) return;
  window.webContents.send(`${EVENT_CHANNEL}:${name}`, JSON.stringify(payload));
}

/** Answers the cockpit's own page in this window, and no one else. */
export function answerCalls(window: BrowserWindow, app: App): void {
  ipcMain.handle(CALL_CHANNEL, async ({ senderFrame }, name, request) => {
    const isCockpit =
      !window.isDestroyed() &&
      senderFrame === window.webContents.mainFrame &&
      senderFrame.url.startsWith(PAGE_URL);
    return JSON.stringify(isCockpit ? await app.dispatch(name, request) : STRANGER);
  });
}
