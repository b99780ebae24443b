import fs from 'node:fs';
import path from 'node:path';
import { expect, type ElectronApplication } from '@playwright/test';
import { launchElectron, readyPage } from './electron';
import { callApi, resize, type Engine, type Running, type Size, type Start } from './engine';
import { makeTempFolder } from './files';
import type { PageFaults } from './page-faults';

type InElectron = Running & { app: ElectronApplication };

/** The app as it is shipped. `show` uses one for many tests, since starting Electron costs more than most tests do. */
export class ElectronEngine implements Engine {
  #shared?: InElectron & { size: Size };
  #launched: ElectronApplication[] = [];
  readonly #faults: PageFaults;

  constructor(faults: PageFaults) {
    this.#faults = faults;
  }

  async launch({ target, home, env, args = [], size }: Start): Promise<InElectron> {
    const app = await launchElectron({ args: target ? [target, ...args] : args, home, env });
    this.#launched.push(app);
    this.#faults.watch(await app.firstWindow());
    const page = await readyPage(app);
    if (size) await resize(app, size);
    return { app, page, home };
  }

  /** Opens a folder and no other, on a new page with nothing stored, an empty clipboard and the size that was asked for. */
  async show(start: Start) {
    const { target: folder, size, env } = start;
    // A running app's environment cannot be changed.
    if (env) return this.launch(start);
    const { app, page, home, size: usual } = (this.#shared ??= await this.#startShared());
    await resize(app, size ?? usual);
    await app.evaluate(({ clipboard }) => clipboard.clear());
    await callApi(page, 'settings.update', { theme: 'system', polling: false });
    await page.mouse.move(0, 0);
    // A new folder with the plans of one that is gone would be taken for that one, moved.
    fs.rmSync(path.join(home, 'known-folders.json'), { force: true });
    const opened = await callApi(page, 'folder.open', { root: folder });
    expect(opened).toMatchObject({ ok: true });
    for (const { root } of opened.value.folders)
      if (root !== opened.value.folder.root) await callApi(page, 'folders.remove', { root });
    await page.evaluate(() => {
      // Last of all, since the page stores some things as it leaves.
      addEventListener('pagehide', () => {
        history.replaceState(null, '');
        localStorage.clear();
        sessionStorage.clear();
      });
    });
    this.#faults.watch(page);
    await page.reload();
    return { app, page, home };
  }

  async endTest() {
    this.#shared?.page.removeAllListeners('console').removeAllListeners('request');
    for (const app of this.#launched.splice(0)) await app.close();
  }

  async close() {
    if (!this.#shared) return;
    await this.#shared.app.close();
    fs.rmSync(this.#shared.home, { recursive: true, force: true, maxRetries: 5 });
  }

  async #startShared() {
    const running = await this.launch({ home: makeTempFolder() });
    // It outlives the test that started it.
    this.#launched.pop();
    const size = await running.page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
    return { ...running, size };
  }
}
