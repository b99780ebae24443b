import fs from 'node:fs';
import { expect, type ElectronApplication, type Page } from '@playwright/test';
import { callApi, launchElectron, readyPage, resize, type Size } from './electron';
import { makeTempFolder } from './files';

interface Running {
  app: ElectronApplication;
  page: Page;
  home: string;
  size: Size;
  errors: Error[];
}

/** One app for many tests, since starting Electron costs more than most tests do. */
export class SharedWindow {
  #running?: Running;

  /** Opens a folder, on a new page with nothing stored, an empty clipboard and the size that was asked for. */
  async show(folder: string, size?: Size) {
    const { app, page, home, size: usual } = (this.#running ??= await start());
    await resize(app, size ?? usual);
    await app.evaluate(({ clipboard }) => clipboard.clear());
    await callApi(page, 'settings.update', { theme: 'system', polling: false });
    await page.mouse.move(0, 0);
    expect(await callApi(page, 'folder.open', { root: folder })).toMatchObject({ ok: true });
    await page.evaluate(() => {
      // Last of all, since the page stores some things as it leaves.
      addEventListener('pagehide', () => {
        history.replaceState(null, '');
        localStorage.clear();
        sessionStorage.clear();
      });
    });
    await page.reload();
    return { app, page, folder, home };
  }

  /** Ends a test's use of it, and throws the first error that its page did not catch. */
  release() {
    const page = this.#running?.page;
    page?.removeAllListeners('console').removeAllListeners('request');
    const [error] = this.#running?.errors.splice(0) ?? [];
    if (error) throw error;
  }

  async close() {
    if (!this.#running) return;
    await this.#running.app.close();
    fs.rmSync(this.#running.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function start(): Promise<Running> {
  const home = makeTempFolder();
  const app = await launchElectron({ home });
  const page = await readyPage(app);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  return {
    app,
    page,
    home,
    errors,
    size: await page.evaluate(() => ({ width: innerWidth, height: innerHeight })),
  };
}
