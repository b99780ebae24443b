// Rebuilds on change. A change to the renderer reloads the page; any other restarts the app.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { root } from './lib/root.mjs';
import { installDependencies } from './lib/setup.mjs';

installDependencies();
const { build } = await import('vite');
const { main, preload, painter, renderer } = await import('./lib/bundles.mjs');

function followBuilds(stamp) {
  setInterval(async () => {
    const response = await fetch('/assets/follow-builds.js').catch(() => null);
    if (response?.ok && !(await response.text()).includes(stamp)) globalThis.location.reload();
  }, 500);
}

/** Works through either door and within the real CSP, so the product needs no code for it. */
const reloadOnBuild = {
  name: 'reload-on-build',
  transformIndexHtml: () => [{ tag: 'script', attrs: { src: '/assets/follow-builds.js' } }],
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'assets/follow-builds.js',
      source: `(${followBuilds})(${Date.now()})`,
    });
  },
};

/** Resolves after the first build; `onRebuilt` runs after each later one. */
async function watch(bundle, onRebuilt) {
  const watcher = await build({
    ...bundle,
    build: { ...bundle.build, watch: {}, minify: false, sourcemap: 'inline' },
  });
  let isFirst = true;
  return new Promise((resolve) => {
    watcher.on('event', ({ code }) => {
      if (code !== 'BUNDLE_END') return;
      if (isFirst) resolve();
      else onRebuilt?.();
      isFirst = false;
    });
  });
}

let app;
let restarting = Promise.resolve();
const quit = () => process.exit(0);

function start() {
  const args = process.argv.length > 2 ? process.argv.slice(2) : ['--demo'];
  app = spawn(process.execPath, [path.join(root, 'dist/main/cli.js'), ...args], {
    cwd: process.env.INIT_CWD,
    stdio: 'inherit',
  });
  // After a crash, the next change starts it again.
  app.on('exit', (code) => code === 0 && !app.killed && quit());
}

function restart() {
  restarting = restarting.then(async () => {
    if (app?.kill()) await once(app, 'exit');
    start();
  });
}

process
  .on('exit', () => app?.kill())
  .on('SIGINT', quit)
  .on('SIGTERM', quit);
await Promise.all([
  watch(main, restart),
  watch(preload, restart),
  watch(painter, restart),
  watch({ ...renderer, plugins: [...renderer.plugins, reloadOnBuild] }),
]);
restart();
