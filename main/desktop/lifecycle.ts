import { app, type BrowserWindow } from 'electron';
import type { App, OpenTarget } from '../app/types';
import { bringForward } from './window';

const CLOSING_MS = 10_000;

/** Later launches, the Dock and quitting. The system may ask for any of them before the window exists. */
export function followTheSystem(
  opening: Promise<BrowserWindow>,
  plandeck: Pick<App, 'open' | 'close'>,
): void {
  async function reopen(asked: OpenTarget | null): Promise<void> {
    const window = await opening;
    if (window.isDestroyed()) return;
    bringForward(window);
    if (asked) await plandeck.open(asked);
  }
  app.on('second-instance', (_event, _argv, _cwd, data) =>
    reopen((data as { target: OpenTarget | null }).target),
  );
  app.on('open-file', (event, file) => {
    event.preventDefault();
    void reopen({ path: file });
  });
  app.on('activate', () => reopen(null));

  let quitting = false;
  app.on('before-quit', () => (quitting = true));
  void opening.then((window) =>
    window.on('close', (event) => {
      // A Mac app stays in the Dock, where it goes on watching for arrivals.
      if (process.platform !== 'darwin' || quitting) return;
      event.preventDefault();
      app.hide();
    }),
  );

  // Writes that are under way finish first, unless their disk has stopped answering.
  app.once('will-quit', (event) => {
    event.preventDefault();
    setTimeout(() => app.exit(), CLOSING_MS);
    void plandeck.close().finally(() => app.exit());
  });
}
