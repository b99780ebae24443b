// electron-builder calls this for each target, once it has laid the app out and before it signs it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { extractAll } from '@electron/asar';
import { Arch } from 'electron-builder';

const SHELL_COMMAND = `#!/bin/sh
here=$(dirname "$(readlink -f "$0")")
exec "$here/../node" "$here/../dist/main/cli.js" "$@"
`;
const WINDOWS_COMMAND = '@"%~dp0..\\node.exe" "%~dp0..\\dist\\main\\cli.js" %*\r\n';

/** Node and Koffi are taken from this machine, so they must fit the target. */
function checkTarget(platform, arch) {
  if (platform !== process.platform || arch !== process.arch)
    throw new Error(
      `The app for ${platform} ${arch} must be packaged on such a machine, for its Node and Koffi.`,
    );
  const shared = Object.entries(process.config.variables).find(
    ([name, value]) => name.startsWith('node_shared') && String(value) === 'true',
  );
  if (shared) throw new Error('This Node needs libraries of this machine. Package with one from nodejs.org.');
}

function copyNode(folder) {
  const node = path.join(folder, process.platform === 'win32' ? 'node.exe' : 'node');
  fs.copyFileSync(process.execPath, node);
  const beside = ['LICENSE', '../LICENSE', '../share/doc/nodejs/LICENSE'];
  const licence = beside.map((name) => path.join(process.execPath, '..', name)).find(fs.existsSync);
  if (!licence) throw new Error(`There is no LICENSE beside ${process.execPath} to ship with it.`);
  fs.copyFileSync(licence, path.join(folder, 'LICENSE.node.txt'));
  return node;
}

/** Runs what was packed. That also compiles the hook's code, which an install that root owns could not keep. */
function tryOut(node, folder) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'plandeck-packaging-'));
  const run = (args, input = '') =>
    execFileSync(node, args, { cwd: folder, input, env: { ...process.env, PLANDECK_HOME: home } });
  try {
    // Koffi is optional, so an app that lacked it would write less safely and say nothing.
    const koffi = path.join(folder, `node_modules/@koromix/koffi-${process.platform}-${process.arch}`);
    if (!fs.existsSync(koffi))
      throw new Error(`The app lacks ${path.basename(koffi)}. Run npm ci and package again.`);
    run(['--input-type=commonjs', '--eval', 'require("koffi")']);
    fs.writeFileSync(path.join(home, 'today.md'), '## Tasks\n\n- [ ] Start\n');
    run(['dist/main/cli.js', 'parse', path.join(home, 'today.md')]);
    for (const event of ['UserPromptSubmit', 'PostToolUse'])
      run(
        ['dist/main/cli.js', 'hook', '--folder', home],
        JSON.stringify({ hook_event_name: event, session_id: 'a' }),
      );
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}

function desktopBinary({ appOutDir, electronPlatformName, packager }) {
  const name = packager.appInfo.productFilename;
  if (electronPlatformName === 'darwin') return path.join(appOutDir, `${name}.app/Contents/MacOS`, name);
  return path.join(appOutDir, electronPlatformName === 'win32' ? `${name}.exe` : packager.executableName);
}

/** Adds the command line: a copy of the app's code that Node can read, and a Node to run it. */
export default function afterPack(context) {
  checkTarget(context.electronPlatformName, Arch[context.arch]);
  const resources = context.packager.getResourcesDir(context.appOutDir);
  const folder = path.join(resources, 'cli');
  extractAll(path.join(resources, 'app.asar'), folder);
  const node = copyNode(folder);
  const programs = {
    node: path.basename(node),
    cli: 'dist/main/cli.js',
    desktop: path.relative(folder, desktopBinary(context)),
  };
  fs.writeFileSync(path.join(folder, 'programs.json'), JSON.stringify(programs));
  const [name, text] =
    process.platform === 'win32' ? ['plandeck.cmd', WINDOWS_COMMAND] : ['plandeck', SHELL_COMMAND];
  fs.mkdirSync(path.join(folder, 'bin'));
  fs.writeFileSync(path.join(folder, 'bin', name), text, { mode: 0o755 });
  tryOut(node, folder);
}
