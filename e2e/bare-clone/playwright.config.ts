import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig(common, {
  testDir: '.',
  testMatch: '*.install.ts',
  outputDir: '../../test-results',
  timeout: 900_000,
});
