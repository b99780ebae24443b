// Makes a .deb with Debian's own dpkg-deb, which needs no download and no root.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../lib/root.mjs';

const APP_FOLDER = '/opt/Plandeck';
const ARCHITECTURES = { x64: 'amd64', arm64: 'arm64' };
/** Newer systems provide these names too. Chromium loads the last two only when it needs them. */
const DEPENDS =
  'libgtk-3-0, libnss3, libgbm1, libasound2, libxss1, libxtst6, xdg-utils, libnotify4, libsecret-1-0';

const fields = (separator, values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}${separator}${value}\n`)
    .join('');

const desktopEntry = ({ productName, desktopName }) =>
  `[Desktop Entry]\n${fields('=', {
    Type: 'Application',
    Name: productName,
    Comment: 'Answer, tick and send what your agents have planned',
    Exec: `${APP_FOLDER}/plandeck-desktop %f`,
    Icon: 'plandeck',
    Categories: 'Office;',
    StartupWMClass: path.basename(desktopName, '.desktop'),
  })}`;

/** Packs the folder that electron-builder laid out, and returns the file that it made in `output`. */
export function buildDeb(unpacked, output, version) {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'plandeck-deb-'));
  const at = (file) => {
    fs.mkdirSync(path.dirname(path.join(stage, file)), { recursive: true });
    return path.join(stage, file);
  };
  try {
    fs.cpSync(unpacked, at(APP_FOLDER), { recursive: true });
    fs.symlinkSync(`${APP_FOLDER}/resources/cli/bin/plandeck`, at('usr/bin/plandeck'));
    fs.writeFileSync(at(`usr/share/applications/${manifest.desktopName}`), desktopEntry(manifest));
    fs.copyFileSync(
      path.join(root, 'assets/icon.svg'),
      at('usr/share/icons/hicolor/scalable/apps/plandeck.svg'),
    );
    fs.copyFileSync(path.join(root, 'LICENSE'), at('usr/share/doc/plandeck/copyright'));
    const control = {
      Package: 'plandeck',
      Version: version ?? manifest.version,
      Architecture: ARCHITECTURES[process.arch],
      Maintainer: 'Plandeck maintainers',
      'Installed-Size': parseInt(execFileSync('du', ['-sk', stage], { encoding: 'utf8' })),
      Depends: DEPENDS,
      Section: 'utils',
      Priority: 'optional',
      Description: manifest.description,
    };
    fs.writeFileSync(at('DEBIAN/control'), fields(': ', control));
    execFileSync('chmod', ['-R', 'u=rwX,go=rX', stage]);
    // With this helper, Chromium's sandbox works where ordinary users may not make namespaces, as on Ubuntu 24.04.
    fs.chmodSync(at(`${APP_FOLDER}/chrome-sandbox`), 0o4755);
    const deb = path.join(output, `plandeck_${control.Version}_${control.Architecture}.deb`);
    execFileSync('dpkg-deb', ['--root-owner-group', '-Zxz', '--build', stage, deb], {
      stdio: ['ignore', 'ignore', 2],
    });
    return deb;
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
