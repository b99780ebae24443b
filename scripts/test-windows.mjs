// Runs the built command line on the real Windows Node, under Wine. Arguments go to Vitest.
import { fail, run } from './lib/run.mjs';
import { build } from './lib/setup.mjs';
import { installWine } from './lib/system-packages.mjs';

if (process.platform !== 'linux' || process.arch !== 'x64')
  fail('This needs Linux on x64. On Windows, run `npm test`.');
installWine();
await build();
const args = ['run', '--config', 'e2e/windows/vitest.config.ts', ...process.argv.slice(2)];
process.exitCode = run('vitest', args) ? 0 : 1;
