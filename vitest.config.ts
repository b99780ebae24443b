import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';
import { filesLeftOut, titlesLeftOut } from './scripts/lib/left-out.mjs';

export default defineConfig({
  test: {
    include: ['{shared,main,renderer,scripts}/**/*.test.ts'],
    exclude: [...defaultExclude, ...filesLeftOut],
    testNamePattern: new RegExp(`^(?![^]*(${titlesLeftOut}))`),
    // Many tests wait for a process or a timer.
    maxWorkers: availableParallelism() + 1,
    env: { TZ: 'America/New_York' },
    // Tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
