import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, dialog, Menu } from 'electron';
import { messageOf } from '../../shared/errors';
import { readPage, type ServedFile } from '../app/pages';
import { loadPreferences } from '../app/preferences';
import type { App, OpenTarget } from '../app/types';
import { dataHome } from '../disk/home';
import { launchTargetOf } from './arguments';
import { followTheSystem } from './lifecycle';
import { openPictures } from './pictures';
import { prepareChromium, prepareSession } from './session';
import { createWindow } from './window';

/** How long a slow disk may hold the window back. */
const HEAD_START_MS = 60;
const LATEST_START_MS = 5_000;

function giveUp(error: unknown): never {
  console.error(error);
  dialog.showErrorBox('Plandeck could not start', messageOf(error));
  process.exit(2);
}

/**
 * Electron's own start-up waits for this, and then fills this thread. With a picture to paint, the services load only
 * when the page asks for the app's files. Without one they start at once, so that the parser's thread runs beside Electron.
 */
async function start(home: string, target: OpenTarget | null): Promise<void> {
  prepareChromium();
  // Spares building the default menu, which ours replaces.
  Menu.setApplicationMenu(null);
  const preferences = await loadPreferences(home);
  const pictures = await openPictures(home, preferences, target);

  let connecting: Promise<App> | undefined;
  const services = (): Promise<App> =>
    (connecting ??= import('./connect')
      .then(({ startServices }) => startServices(opening, { home, preferences, target }))
      .catch(giveUp));

  async function pageAt(pathname: string): Promise<ServedFile | null> {
    const pictured = pathname === '/' ? pictures.takeFirstPage() : null;
    return pictured ?? services().then(() => readPage(pathname));
  }

  const opening = app
    .whenReady()
    .then(() => prepareSession(pageAt))
    .then(() => createWindow(preferences))
    .catch(giveUp);
  void opening.then((window) => {
    pictures.receiveFrom(window);
    // The services reload a page that has crashed, so they must not wait for it for ever.
    setTimeout(() => window.isDestroyed() || services(), LATEST_START_MS);
  });
  followTheSystem(opening, {
    open: async (asked) => (await services()).open(asked),
    close: async () =>
      void (await Promise.all([(await connecting)?.close(), preferences.saved(), pictures.saved()])),
  });
  if (!pictures.hasFirstPage) await Promise.race([(await services()).started, sleep(HEAD_START_MS)]);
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
