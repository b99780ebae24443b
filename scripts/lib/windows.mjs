import { spawn, spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { createInterface } from 'node:readline';
import { offlineElectron } from './offline-electron.mjs';
import { root } from './root.mjs';
import { fail, run } from './run.mjs';
import { findChromium, installSystemPackages } from './system-packages.mjs';

/** One more than there are cores, since a test mostly waits for its window. */
const TESTS_AT_ONCE = Math.min(availableParallelism() + 1, 6);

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

/** Resolves once the display takes windows. It has a clipboard and a focus of its own. */
async function startDisplay() {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  process.once('exit', () => server.kill());
  for await (const number of createInterface(server.stdout)) return { server, name: `:${number}` };
  return fail('Xvfb did not start.');
}

/** Runs a command that opens real windows. On Linux it gets displays of its own, one for each test that runs at once. */
export async function runWithWindows(command, args, env = {}) {
  installSystemPackages();
  const options = { env: { ...(await chooseElectron()), PLANDECK_CHROMIUM: findChromium(), ...env } };
  if (process.platform !== 'linux') return run(command, args, options);
  const displays = [];
  while (displays.length < (command === 'playwright' ? TESTS_AT_ONCE : 1))
    displays.push(await startDisplay());
  const names = displays.map(({ name }) => name);
  Object.assign(options.env, { DISPLAY: names[0], PLANDECK_DISPLAYS: names.join(' ') });
  Object.assign(options.env, { WAYLAND_DISPLAY: undefined, XAUTHORITY: undefined, XDG_SESSION_TYPE: 'x11' });
  const isOk = run(command, args, options);
  for (const { server } of displays) server.kill();
  return isOk;
}
