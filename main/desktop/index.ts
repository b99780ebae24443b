import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, dialog, Menu } from 'electron';
import { messageOf } from '../../shared/errors';
import { loadPreferences } from '../app/preferences';
import type { OpenTarget } from '../app/types';
import { dataHome } from '../disk/home';
import { launchTargetOf } from './arguments';
import { startServices } from './connect';
import { followTheSystem } from './lifecycle';
import { prepareChromium, prepareSession } from './session';
import { createWindow } from './window';

/** How long a slow disk may hold the window back. */
const HEAD_START_MS = 60;

function giveUp(error: unknown): never {
  console.error(error);
  dialog.showErrorBox('Plandeck could not start', messageOf(error));
  process.exit(2);
}

/** Electron's own start-up waits for this, and then fills this thread. The parser's thread starts first, to run beside it. */
async function start(home: string, target: OpenTarget | null): Promise<void> {
  prepareChromium();
  // Spares building the default menu, which ours replaces.
  Menu.setApplicationMenu(null);
  const preferences = await loadPreferences(home);
  const opening = app
    .whenReady()
    .then(prepareSession)
    .then(() => createWindow(preferences))
    .catch(giveUp);
  const plandeck = startServices(opening, { home, preferences, target });
  followTheSystem(opening, plandeck);
  await Promise.race([plandeck.started, sleep(HEAD_START_MS)]);
}

const home = dataHome();
const target = launchTargetOf(process.argv, Boolean(process.defaultApp));

// The lock lives in this folder, so there is one instance for each data folder.
app.setPath('userData', path.join(home, 'chromium'));
// The id is that of the installer's shortcut. Without one, Windows has nothing to match it to.
if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId('app.plandeck');

export const starting = app.requestSingleInstanceLock({ target })
  ? start(home, target).catch(giveUp)
  : app.exit();
