// The quick part of `npm test`. Lint and types remember their last run, so only the first is slow.
import { run } from './lib/run.mjs';
import { installDependencies } from './lib/setup.mjs';

installDependencies();

const CACHE = 'node_modules/.cache/check';
const steps = [
  ['eslint', ['.', '--max-warnings=0', '--cache', '--cache-location', `${CACHE}/eslint`]],
  ['tsc', ['--incremental', '--tsBuildInfoFile', `${CACHE}/tsc`]],
  ['vitest', ['run', 'shared/plan', 'shared/contract', '--exclude', '**/properties.test.ts']],
];
const results = steps.map(([command, args]) => run(command, args));
process.exitCode = results.every(Boolean) ? 0 : 1;
