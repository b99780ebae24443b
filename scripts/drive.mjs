// Builds, then runs a command that drives real windows: the benchmarks, or the screenshots.
import { build } from './lib/setup.mjs';
import { runWithWindows } from './lib/windows.mjs';

const [command, ...args] = process.argv.slice(2);
await build();
process.exitCode = (await runWithWindows(command, args)) ? 0 : 1;
