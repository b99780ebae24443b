import { defineConfig } from '@playwright/test';
import { filesLeftOut, titlesLeftOut } from './scripts/lib/left-out.mjs';

// Playwright sets FORCE_COLOR, and with both every Node process warns on its standard error.
delete process.env.NO_COLOR;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  testIgnore: filesLeftOut,
  grepInvert: new RegExp(titlesLeftOut),
  // The windows share one display, and with it the focus and the clipboard.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine does not fail a test that is only slow.
  timeout: 120_000,
  expect: { timeout: 20_000 },
});
