import { defaultExclude, defineConfig } from 'vitest/config';
import { filesLeftOut, titlesLeftOut } from './scripts/lib/left-out.mjs';

export default defineConfig({
  test: {
    include: ['{shared,main,renderer,scripts}/**/*.test.ts'],
    exclude: [...defaultExclude, ...filesLeftOut],
    testNamePattern: new RegExp(`^(?![^]*(${titlesLeftOut}))`),
    env: { TZ: 'America/New_York' },
    // Tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
