// npm runs this before it packs the project, which is also how it installs from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { root } from './lib/root.mjs';
import { build } from './lib/setup.mjs';

/**
 * For `npm install -g GIT_URL`, npm first runs `npm install` in a temporary clone. That inherits -g, so it
 * links the clone into the place where the real install is about to be unpacked, and both vanish with the clone.
 * This puts an empty folder back. `bundleDependencies` in package.json is the other half: npm unpacks a package
 * that has any before it unpacks the other dependencies, which would otherwise be lost through the same link.
 */
function undoStrayLink() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const installed = path.join(process.env.npm_config_global_prefix ?? '', lib, 'node_modules/plandeck');
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(root)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// npm sets this for that inner install alone, and runs this script again when it packs the clone.
if (process.env._PACOTE_NO_PREPARE_) undoStrayLink();
else await build();
