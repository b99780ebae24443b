import { app, dialog, type BrowserWindow } from 'electron';
import type { App } from '../app/types';

const MOST_CRASHES = 3;
const WITHIN_MS = 60_000;

/** Reloads a page that has crashed. One that keeps crashing is left to the user, and not reloaded for ever. */
export function recoverFromCrashes(window: BrowserWindow, plandeck: App): void {
  let crashes: number[] = [];

  async function wantsAnotherTry(reason: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: 'Plandeck’s window keeps stopping.',
      detail: `The cause given is “${reason}”. Your plans are unharmed.`,
      buttons: ['Try Again', 'Quit'],
    });
    return response === 0;
  }

  window.webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit') return;
    crashes = [...crashes.filter((time) => Date.now() - time < WITHIN_MS), Date.now()];
    if (crashes.length > MOST_CRASHES && !(await wantsAnotherTry(reason))) return app.quit();
    plandeck.addNotice('The window stopped unexpectedly and was reloaded. Your plans are unharmed.');
    // Chromium is still clearing up after the old page while this event runs.
    setImmediate(() => window.isDestroyed() || window.reload());
  });
}
