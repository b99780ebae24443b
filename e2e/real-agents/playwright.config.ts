import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig(common, {
  testDir: '.',
  testMatch: '*.real.ts',
  use: { engineName: 'chromium' },
  timeout: 240_000,
  expect: { timeout: 60_000 },
});
