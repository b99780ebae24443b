// Builds the installer for this system and architecture into release/. Arguments go to electron-builder.
import path from 'node:path';
import { root } from './lib/root.mjs';
import { run } from './lib/run.mjs';
import { build } from './lib/setup.mjs';
import { buildDeb } from './packaging/deb.mjs';

const args = process.argv.slice(2);
const release = path.join(root, 'release');

await build();
if (!run('electron-builder', ['--publish=never', ...args])) process.exit(1);
if (process.platform === 'linux' && !args.includes('dir')) {
  const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  console.log(buildDeb(path.join(release, unpacked), release));
}
