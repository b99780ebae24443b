import { spawnSync } from 'node:child_process';
import { offlineElectron } from './offline-electron.mjs';
import { root } from './root.mjs';
import { fail, run } from './run.mjs';
import { findChromium, installSystemPackages } from './system-packages.mjs';

/** The official Electron where it can be had, else the offline one. */
async function chooseElectron() {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return {};
  const download = spawnSync(process.execPath, ['--eval', 'require("electron")'], {
    cwd: root,
    timeout: 300_000,
  });
  if (download.status === 0) return {};
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    fail(`Electron could not be downloaded:\n${download.stderr}`);
  }
  console.error('The official Electron cannot be downloaded, so this runs on the offline one.');
  return { ELECTRON_OVERRIDE_DIST_PATH: await offlineElectron() };
}

/** Runs a command that opens real windows. On Linux they get a display, and so a clipboard, of their own. */
export async function runWithWindows(command, args, env = {}) {
  installSystemPackages();
  const options = { env: { ...(await chooseElectron()), PLANDECK_CHROMIUM: findChromium(), ...env } };
  if (process.platform !== 'linux') return run(command, args, options);
  Object.assign(options.env, { WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11' });
  return run(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1920x1200x24', command, ...args],
    options,
  );
}
