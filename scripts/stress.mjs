import { run } from './lib/run.mjs';
import { build } from './lib/setup.mjs';

await build();
process.exitCode = run('tsx', ['e2e/stress/run.ts', ...process.argv.slice(2)]) ? 0 : 1;
