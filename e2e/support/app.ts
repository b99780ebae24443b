import fs from 'node:fs';
import path from 'node:path';
import { test as base } from '@playwright/test';
import { ChromiumEngine } from './chromium-engine';
import { ElectronEngine } from './electron-engine';
import type { Engine, Running, Size } from './engine';
import { daysAgo, makeTempFolder, type Files } from './files';
import { PageFaults } from './page-faults';

export { expect } from '@playwright/test';
export { runCli } from './cli';
export { readClipboard, writeClipboard } from './clipboard';
export { callApi, chooseMenu, ELECTRON_ONLY, NO_ENGINE, resize } from './engine';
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

export interface Launched extends Running {
  /** Empty when no folder was named. */
  folder: string;
}

interface Fixtures {
  /** A new folder, removed after the test. */
  tempFolder(files?: Files): string;
  /** Any error or warning in a page fails the test, but for those that it names with `pageFaults.expect`. */
  pageFaults: PageFaults;
  /** The worker's engine, for the length of one test. */
  engine: Engine;
  /** The built app, closed after the test. */
  launch(options?: LaunchOptions): Promise<Launched>;
  /**
   * As `launch`, but in a window that other tests use too, and several times quicker. It is not for a test that changes a
   * setting other than the theme and polling, that sets the page's clock, or that breaks or closes the app.
   * With `env` the app is the test's own, and only Chromium's page is shared.
   */
  show(filesOrFolder: Files | string, size?: Size, env?: Record<string, string>): Promise<Launched>;
}

interface WorkerFixtures {
  /** Set by each project of playwright.config.ts that opens windows. */
  engineName: keyof typeof ENGINES | null;
  shared: { faults: PageFaults; engine: Engine | null };
}

const ENGINES = { electron: ElectronEngine, chromium: ChromiumEngine };

export const test = base.extend<Fixtures, WorkerFixtures>({
  engineName: [null, { option: true, scope: 'worker' }],

  // Playwright replaces a worker whose test has failed, and so its windows too.
  shared: [
    async ({ engineName }, use) => {
      const faults = new PageFaults();
      const engine = engineName && new ENGINES[engineName](faults);
      await use({ faults, engine });
      await engine?.close();
    },
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async tempFolder({}, use) {
    const folders: string[] = [];
    await use((files) => folders[folders.push(makeTempFolder(files)) - 1]);
    for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async pageFaults({ shared: { faults } }, use) {
    await use(faults);
    faults.endTest();
  },

  // It names the other two so that its apps close before their folders go, and before their faults are counted.
  async engine({ shared: { engine }, tempFolder, pageFaults }, use) {
    void [tempFolder, pageFaults];
    if (!engine)
      throw new Error('This spec opens a window, but e2e/support/window-specs.ts does not find it.');
    await use(engine);
    await engine.endTest();
  },

  async launch({ tempFolder, engine }, use) {
    await use(async ({ files, demo, home = tempFolder(), folder: given, ...options } = {}) => {
      const folder = demo ? path.join(home, 'demo', daysAgo(0)) : (given ?? (files ? tempFolder(files) : ''));
      return { ...(await engine.launch({ ...options, home, target: demo ? '--demo' : folder })), folder };
    });
  },

  async show({ tempFolder, engine }, use) {
    await use(async (given, size, env) => {
      const folder = typeof given === 'string' ? given : tempFolder(given);
      return { ...(await engine.show({ target: folder, home: tempFolder(), size, env })), folder };
    });
  },
});
