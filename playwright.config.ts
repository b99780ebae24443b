import { defineConfig } from '@playwright/test';
import { ELECTRON_ONLY, NO_ENGINE } from './e2e/support/engine';
import { WINDOW_SPECS } from './e2e/support/window-specs';
import { filesLeftOut, titlesLeftOut } from './scripts/lib/left-out.mjs';

// Playwright sets FORCE_COLOR, and with both every Node process warns on its standard error.
delete process.env.NO_COLOR;

// Windows on one display share the focus and the clipboard, so each worker has its own.
const displays = process.env.PLANDECK_DISPLAYS?.split(' ');
if (displays) process.env.DISPLAY = displays[Number(process.env.TEST_PARALLEL_INDEX ?? 0)];

const windowSpecs = WINDOW_SPECS.map((name) => `e2e/${name}`);

/** What the screenshots and the install test have in common with the suite. */
export const common = defineConfig({
  workers: displays?.length ?? 1,
  use: { launchOptions: { executablePath: process.env.PLANDECK_CHROMIUM } },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine does not fail a test that is only slow.
  timeout: 120_000,
  expect: { timeout: 20_000 },
});

export default defineConfig(common, {
  testDir: 'e2e',
  testIgnore: filesLeftOut,
  grepInvert: new RegExp(titlesLeftOut),
  globalSetup: './e2e/support/development-build.ts',
  projects: [
    { name: 'commands', testMatch: '*.spec.ts', testIgnore: [...filesLeftOut, ...windowSpecs] },
    { name: 'electron', testMatch: windowSpecs, use: { engineName: 'electron' } },
    {
      name: 'chromium',
      testMatch: windowSpecs,
      grepInvert: new RegExp(`${titlesLeftOut}|${ELECTRON_ONLY.tag}|${NO_ENGINE.tag}`),
      use: { engineName: 'chromium' },
    },
  ],
});
