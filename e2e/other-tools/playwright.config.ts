import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

// These install other tools from npm, so they stay out of the everyday run.
export default defineConfig(common, { testDir: '.', testMatch: '*.check.ts', timeout: 600_000, workers: 1 });
