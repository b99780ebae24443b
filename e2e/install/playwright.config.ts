import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig(common, {
  testDir: '.',
  outputDir: '../../test-results',
  timeout: 900_000,
  projects: [
    // These use what is already on the machine, and change nothing outside temporary folders.
    { name: 'package', testMatch: '*.package.ts' },
    // These download every dependency, or install into the system.
    { name: 'install', testMatch: '*.install.ts' },
  ],
});
