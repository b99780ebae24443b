import { ipcMain, type BrowserWindow } from 'electron';
import type { Events, Reply } from '../../shared/api';
import type { PlanDocument } from '../../shared/api/plans';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../../shared/api/shell';
import type { App } from '../app/types';
import { EchoFilter } from './echo';
import { isCockpit } from './session';

const STRANGER: Reply<never> = { ok: false, code: 'invalid', message: 'Only the cockpit may call Plandeck.' };

export function send<Name extends keyof Events>(
  window: BrowserWindow,
  name: Name,
  payload: Events[Name],
): void {
  if (window.isDestroyed() || window.webContents.isCrashed()) return;
  window.webContents.send(`${EVENT_CHANNEL}:${name}`, JSON.stringify(payload));
}

/** Answers the cockpit's own page in this window, and no one else, and tells it of the app's events. */
export function answerCalls(window: BrowserWindow, app: App): void {
  const echoes = new EchoFilter((document) => send(window, 'plan.changed', document));
  app.onEvent((name, payload) =>
    name === 'plan.changed' ? echoes.changed(payload as PlanDocument) : send(window, name, payload),
  );
  ipcMain.handle(CALL_CHANNEL, async ({ senderFrame }, name, request) => {
    if (!isCockpit(window, senderFrame)) return JSON.stringify(STRANGER);
    const replying = app.dispatch(name, request);
    return JSON.stringify(await (name === 'plan.act' ? echoes.clicked(request?.path, replying) : replying));
  });
}
