import { execFile } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { messageOf } from '../../shared/errors';
import { proxyFromEnvironment } from '../network/proxy';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

function cacheHome(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Caches');
  if (process.platform === 'win32') return LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local');
  return XDG_CACHE_HOME || path.join(homedir(), '.cache');
}

/** The electron package writes this once its binary is whole. */
const isUnpacked = (folder: string): boolean => existsSync(path.join(folder, 'path.txt'));

/**
 * The electron package unpacks into its own folder, which is root's after `sudo npm install -g`. So a copy of its few
 * small files does that in the user's cache, and goes on using the libraries that were installed with the original.
 */
function electronPackage(): { folder: string; env: NodeJS.ProcessEnv } {
  const manifest = createRequire(import.meta.url).resolve('electron/package.json');
  const installed = path.dirname(manifest);
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH || isUnpacked(installed)) return { folder: installed, env: {} };

  const require = createRequire(manifest);
  const folder = path.join(cacheHome(), 'plandeck', `electron-${require(manifest).version}-${process.arch}`);
  const filter = (file: string): boolean => path.relative(installed, file) !== 'node_modules';
  if (!isUnpacked(folder)) cpSync(installed, folder, { recursive: true, filter });
  return { folder, env: { NODE_PATH: require.resolve.paths('@electron/get')?.join(path.delimiter) } };
}

/** The download takes neither a proxy nor the system's certificates unless it is told to. */
function networkSettings(): NodeJS.ProcessEnv {
  const proxy = proxyFromEnvironment();
  return {
    NODE_USE_SYSTEM_CA: '1',
    ...(proxy && { ELECTRON_GET_USE_PROXY: '1', https_proxy: proxy, http_proxy: proxy }),
  };
}

/** The electron package downloads its binary on first use. It does so in a process of its own, to keep it quiet. */
export async function findElectron(): Promise<string> {
  const notice = setTimeout(() => console.error('Downloading Electron, which happens only once...'), 1500);
  try {
    const { folder, env } = electronPackage();
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--print', 'require(process.argv[1])', folder],
      {
        env: { ...process.env, ...networkSettings(), ...env },
        timeout: DOWNLOAD_TIMEOUT_MS,
      },
    );
    const binary = stdout.trim().split('\n').at(-1) ?? '';
    if (!existsSync(binary)) throw new Error(`${binary} does not exist`);
    return binary;
  } catch (cause) {
    const detail = messageOf(cause).match(/^\w*Error: (.+)$/m)?.[1] ?? messageOf(cause).split('\n', 1)[0];
    throw new Error(`Electron could not be downloaded (${detail})`, { cause });
  } finally {
    clearTimeout(notice);
  }
}
