import fs from 'node:fs';
import path from 'node:path';
import { test as base, type ElectronApplication, type Page } from '@playwright/test';
import { launchElectron, readyPage, resize, type Size } from './electron';
import { daysAgo, makeTempFolder, type Files } from './files';
import { SharedWindow } from './shared-window';

export { expect } from '@playwright/test';
export { runCli } from './cli';
export { readClipboard } from './clipboard';
export { callApi, chooseMenu, resize } from './electron';
export { daysAgo, readText } from './files';

/** With none of `files`, `folder` and `demo`, the app opens what `home` remembers, or its first-run screen. */
interface LaunchOptions {
  /** Written to a new folder, by relative path. */
  files?: Files;
  /** A folder or a file that the test has made. */
  folder?: string;
  demo?: boolean;
  /** The data folder of an earlier launch, for a restart. Close that app first. */
  home?: string;
  env?: Record<string, string>;
  args?: string[];
  size?: Size;
}

export interface Launched {
  app: ElectronApplication;
  page: Page;
  /** Empty when no folder was named. */
  folder: string;
  home: string;
}

interface Fixtures {
  /** A new folder, removed after the test. */
  tempFolder(files?: Files): string;
  /** The built app on real Electron, closed after the test. An uncaught error in its page fails the test. */
  launch(options?: LaunchOptions): Promise<Launched>;
  /**
   * As `launch`, but in an app that other tests use too, and several times quicker. It is not for a test that changes a
   * setting other than the theme and polling, that sets the page's clock or reaches Slack, or that breaks or closes the app.
   */
  show(filesOrFolder: Files | string, size?: Size): Promise<Launched>;
}

export const test = base.extend<Fixtures, { sharedWindow: SharedWindow }>({
  // Playwright replaces a worker whose test has failed, and so this window too.
  sharedWindow: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const window = new SharedWindow();
      await use(window);
      await window.close();
    },
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async tempFolder({}, use) {
    const folders: string[] = [];
    await use((files) => folders[folders.push(makeTempFolder(files)) - 1]);
    for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async launch({ tempFolder }, use) {
    const apps: ElectronApplication[] = [];
    const errors: Error[] = [];
    await use(async ({ files, demo, env, size, args = [], home = tempFolder(), ...options } = {}) => {
      const folder = demo
        ? path.join(home, 'demo', daysAgo(0))
        : (options.folder ?? (files ? tempFolder(files) : ''));
      const target = demo ? '--demo' : folder;
      const app = await launchElectron({ args: target ? [target, ...args] : args, home, env });
      apps.push(app);
      (await app.firstWindow()).on('pageerror', (error) => errors.push(error));
      const page = await readyPage(app);
      if (size) await resize(app, size);
      return { app, page, folder, home };
    });
    for (const app of apps) await app.close();
    if (errors.length > 0) throw errors[0];
  },

  async show({ tempFolder, sharedWindow }, use) {
    await use((given, size) =>
      sharedWindow.show(typeof given === 'string' ? given : tempFolder(given), size),
    );
    sharedWindow.release();
  },
});
