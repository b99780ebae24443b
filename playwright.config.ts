import { defineConfig } from '@playwright/test';
import { filesLeftOut, titlesLeftOut } from './scripts/lib/left-out.mjs';

// Playwright sets FORCE_COLOR, and with both every Node process warns on its standard error.
delete process.env.NO_COLOR;

// Windows on one display share the focus and the clipboard, so each worker has its own.
const displays = process.env.PLANDECK_DISPLAYS?.split(' ');
if (displays) process.env.DISPLAY = displays[Number(process.env.TEST_PARALLEL_INDEX ?? 0)];

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  testIgnore: filesLeftOut,
  grepInvert: new RegExp(titlesLeftOut),
  workers: displays?.length ?? 1,
  use: { launchOptions: { executablePath: process.env.PLANDECK_CHROMIUM } },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine does not fail a test that is only slow.
  timeout: 120_000,
  expect: { timeout: 20_000 },
});
