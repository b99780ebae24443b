import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { filesLeftOut, titlesLeftOut } from './scripts/lib/left-out.mjs';

const files = ['shared', 'main', 'renderer', 'scripts']
  .flatMap((top) =>
    readdirSync(path.join(import.meta.dirname, top), { recursive: true, encoding: 'utf8' }).map(
      (name) => `${top}/${name.replaceAll(path.sep, '/')}`,
    ),
  )
  .filter((file) => file.endsWith('.test.ts') && !filesLeftOut.includes(file));

/** With `vi`, a test replaces a module, the clock or the environment. */
const replacesParts = (file: string): boolean =>
  /\bvi\./.test(readFileSync(path.join(import.meta.dirname, file), 'utf8'));

export default defineConfig({
  test: {
    // Loading the reader anew for each file would double the time, so only files that replace a part do.
    projects: [
      { extends: true, test: { name: 'alone', include: files.filter(replacesParts) } },
      {
        extends: true,
        test: { name: 'together', include: files.filter((file) => !replacesParts(file)), isolate: false },
      },
    ],
    testNamePattern: new RegExp(`^(?![^]*(${titlesLeftOut}))`),
    // Many tests wait for a process or a timer.
    maxWorkers: availableParallelism() + 1,
    // On short runs, these passes of V8's optimiser take more time than they save.
    execArgv: ['--no-turbo-inlining', '--no-turbo-escape', '--no-turbo-loop-peeling'],
    env: { TZ: 'America/New_York' },
    // Tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
