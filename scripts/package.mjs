// Builds the installers for this system into release/. Arguments go to electron-builder.
import { run } from './lib/run.mjs';
import { build } from './lib/setup.mjs';

await build();
process.exitCode = run('electron-builder', ['--publish=never', ...process.argv.slice(2)]) ? 0 : 1;
