import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { messageOf } from '../../shared/errors';
import type { Target } from '../app/types';

const PACKAGE_ROOT = path.resolve(fileURLToPath(import.meta.url), '../../..');
const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
/** A failure this early means that Electron cannot run here, as when a system library is missing. */
const START_MS = 15_000;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The electron package downloads its binary on first use. It does so in a process of its own, to keep it quiet. */
async function findElectron(): Promise<string> {
  const notice = setTimeout(() => console.error('Downloading Electron, which happens only once...'), 1500);
  try {
    const { stdout } = await promisify(execFile)(process.execPath, ['--print', 'require("electron")'], {
      cwd: PACKAGE_ROOT,
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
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

async function runElectron(binary: string, target: Target | null): Promise<void> {
  const args = [PACKAGE_ROOT];
  if (target) args.push(target === 'demo' ? '--demo' : target.path);
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  // Terminals inside Electron editors can leave this set, which would make the binary a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };

  const started = Date.now();
  const child = spawn(binary, args, { stdio: 'inherit', env });
  const stop = (): void => void child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [code, signal] = await once(child, 'exit').finally(() =>
    process.off('SIGINT', stop).off('SIGTERM', stop),
  );
  if (code === 0 || child.killed) return;
  if (Date.now() - started < START_MS)
    throw new Error(`Electron stopped at once (${signal ?? `exit ${code}`})`);
  process.exitCode = 2;
}

/** Runs the desktop app until it quits. Resolves to what kept it from opening, or to null. */
export async function runDesktop(target: Target | null): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display';
  try {
    await runElectron(await findElectron(), target);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}
