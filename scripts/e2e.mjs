// Runs Playwright on what was last built. Arguments go to `playwright test`.
import { installDependencies } from './lib/setup.mjs';
import { runWithWindows } from './lib/windows.mjs';

installDependencies();
process.exitCode = (await runWithWindows('playwright', ['test', ...process.argv.slice(2)])) ? 0 : 1;
