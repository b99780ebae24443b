import path from 'node:path';
import { app, dialog, Menu, type BrowserWindow } from 'electron';
import { messageOf } from '../../shared/errors';
import { loadPreferences } from '../app/preferences';
import type { App, Target } from '../app/types';
import { dataHome } from '../folder/home';
import { targetOf } from './arguments';
import { answerCalls } from './ipc';
import { prepareChromium, prepareSession } from './session';
import { bringForward, createWindow } from './window';

interface Running {
  window: BrowserWindow;
  plandeck: App;
}

const CLOSING_MS = 10_000;

const home = dataHome();
const target = targetOf(process.argv, Boolean(process.defaultApp));

async function start(): Promise<Running> {
  prepareChromium();
  // Spares building the default menu, which ours replaces.
  Menu.setApplicationMenu(null);
  const [preferences] = await Promise.all([loadPreferences(home), app.whenReady()]);
  prepareSession();
  // The window comes first: its process starts while this one loads the services and opens the folder.
  const window = createWindow(preferences);
  const plandeck = import('./connect').then(({ connect }) => connect(window, home, preferences, target));
  answerCalls(window, plandeck);
  return { window, plandeck: await plandeck };
}

function followTheSystem(running: Promise<Running>): void {
  async function reopen(asked: Target | null): Promise<void> {
    const { window, plandeck } = await running;
    if (window.isDestroyed()) return;
    bringForward(window);
    if (asked) await plandeck.open(asked);
  }
  app.on('second-instance', (_event, _argv, _cwd, data) =>
    reopen((data as { target: Target | null }).target),
  );
  app.on('open-file', (event, file) => {
    event.preventDefault();
    void reopen({ path: file });
  });
  app.on('activate', () => reopen(null));

  let quitting = false;
  app.on('before-quit', () => (quitting = true));
  running.then(
    ({ window }) =>
      window.on('close', (event) => {
        // A Mac app stays in the Dock, where it goes on watching for arrivals.
        if (process.platform !== 'darwin' || quitting) return;
        event.preventDefault();
        app.hide();
      }),
    (error: unknown) => {
      console.error(error);
      dialog.showErrorBox('Plandeck could not start', messageOf(error));
      app.exit(2);
    },
  );

  // Writes that are under way finish first, unless their disk has stopped answering.
  app.once('will-quit', (event) => {
    event.preventDefault();
    setTimeout(() => app.exit(), CLOSING_MS);
    void running.then(({ plandeck }) => plandeck.close()).finally(() => app.exit());
  });
}

// The lock lives in this folder, so there is one instance for each data folder.
app.setPath('userData', path.join(home, 'chromium'));
if (process.platform === 'win32') app.setAppUserModelId('app.plandeck');

if (app.requestSingleInstanceLock({ target })) followTheSystem(start());
else app.exit();
