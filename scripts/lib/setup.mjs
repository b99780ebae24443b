import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './root.mjs';
import { fail, run } from './run.mjs';

const readJson = (...parts) => JSON.parse(readFileSync(path.join(root, ...parts), 'utf8'));

function isInstalled() {
  const { dependencies, devDependencies, optionalDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(path.join(root, manifest)) &&
      readJson(manifest).version === packages[`node_modules/${name}`].version
    );
  });
}

/** Lets each script run on a fresh clone, or after a pull that changed the lock. */
export function installDependencies() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Plandeck needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  if (isInstalled()) return;
  console.error('Installing dependencies...');
  // Under `npm install -g GIT_URL` this runs with npm's own settings inherited, which would make it global too.
  const args = ['ci', '--global=false', '--location=project', '--include=dev', '--ignore-scripts'];
  if (!run('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { stdio: ['ignore', 2, 2] })) {
    fail('The dependencies could not be installed.');
  }
}

export async function build() {
  installDependencies();
  const [vite, { bundles }] = await Promise.all([import('vite'), import('./bundles.mjs')]);
  await Promise.all(bundles.map((bundle) => vite.build(bundle)));
}
