import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fail, run } from './run.mjs';

function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** Where macOS and Windows keep a Chromium, which is not on the path there. */
const INSTALLED_BROWSERS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  `${process.env.ProgramFiles}/Google/Chrome/Application/chrome.exe`,
  `${process.env['ProgramFiles(x86)']}/Microsoft/Edge/Application/msedge.exe`,
];

export const findChromium = () =>
  process.env.PLANDECK_CHROMIUM ??
  findProgram('google-chrome', 'chromium', 'chromium-browser') ??
  INSTALLED_BROWSERS.find(existsSync);

const output = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';

/** Debian's names for what the tests need and this machine lacks. */
function missingPackages() {
  const libraries = output(findProgram('ldconfig') ?? '/sbin/ldconfig', '-p');
  const fonts = output('fc-list');
  const present = {
    xvfb: findProgram('Xvfb'),
    xauth: findProgram('xauth'),
    xclip: findProgram('xclip'),
    unzip: findProgram('unzip'),
    git: findProgram('git'),
    openssl: findProgram('openssl'),
    acl: findProgram('setfacl'),
    attr: findProgram('setfattr'),
    chromium: findChromium(),
    'libgtk-3-0': libraries.includes('libgtk-3.so.0'),
    libnss3: libraries.includes('libnss3.so'),
    libasound2: libraries.includes('libasound.so.2'),
    libgbm1: libraries.includes('libgbm.so.1'),
    libxss1: libraries.includes('libXss.so.1'),
    libxtst6: libraries.includes('libXtst.so.6'),
    libnotify4: libraries.includes('libnotify.so.4'),
    'fonts-noto-color-emoji': fonts.includes('Noto Color Emoji'),
    'fonts-inter': /: Inter\b/.test(fonts),
  };
  return Object.keys(present).filter((name) => !present[name]);
}

export const installSystemPackages = () => install(process.platform === 'linux' ? missingPackages() : []);

export const installWine = () => install(findProgram('wine') ? [] : ['wine', 'wine64']);

/** Installs what is missing when run as root, and otherwise names it. */
function install(missing) {
  if (missing.length === 0) return;
  const advice = `The tests need these system packages. On Debian:\n  sudo apt-get install ${missing.join(' ')}`;
  if (process.getuid() !== 0 || !findProgram('apt-get')) fail(advice);

  console.error(`Installing ${missing.join(', ')}...`);
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 'ignore', 2] };
  run('apt-get', ['update'], options);
  if (!run('apt-get', ['install', '--yes', '--no-install-recommends', ...missing], options)) fail(advice);
}
