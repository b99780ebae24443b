import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig(common, {
  testDir: '.',
  testMatch: '*.shots.ts',
  outputDir: '../../test-results',
  use: { engineName: 'electron' },
});
