import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../shared/errors';
import { shellWord } from '../../shared/shell-words';
import type { OpenTarget } from '../app/types';
import { installedApp } from '../disk/installed-app';
import { findElectron } from './electron-binary';

const PACKAGE_ROOT = path.resolve(fileURLToPath(import.meta.url), '../../..');
/** A failure this early means that Electron cannot run here, as when a system library is missing. */
const START_MS = 15_000;
const LAST_WORDS = { length: 10_000, waitMs: 1000 };
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox/;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function sandboxRemedy(binary: string): string {
  const helper = shellWord(path.join(path.dirname(realpathSync(binary)), 'chrome-sandbox'));
  return [
    "this system lets no ordinary program make Chromium's sandbox, as is the rule since Ubuntu 24.04.",
    'To allow it for Plandeck, run this once:',
    '',
    `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    '',
    'Then start Plandeck again',
  ].join('\n');
}

/** The installed app's binary holds its code. A bare Electron is told where that is. */
async function desktopCommand(): Promise<[binary: string, ...args: string[]]> {
  const installed = installedApp();
  return installed ? [installed.desktop] : [await findElectron(), PACKAGE_ROOT];
}

async function runElectron(target: OpenTarget | null): Promise<void> {
  const [binary, ...args] = await desktopCommand();
  if (target) args.push(target === 'demo' ? '--demo' : target.path);
  if (process.platform === 'linux' && process.getuid?.() === 0) {
    console.error(
      'Chromium has no sandbox for root, so the window runs without one. Prefer an ordinary user.',
    );
    args.push('--no-sandbox');
  }
  // Terminals inside Electron editors can leave this set, which would make the binary a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };

  const started = Date.now();
  const child = spawn(binary, args, { stdio: ['inherit', 'inherit', 'pipe'], env });
  let lastWords = '';
  child.stderr.on('data', (chunk: Buffer) => {
    process.stderr.write(chunk);
    lastWords = (lastWords + chunk.toString()).slice(-LAST_WORDS.length);
  });
  const silent = new Promise((resolve) => child.stderr.once('close', resolve));
  const stop = (): void => void child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [code, signal] = await once(child, 'exit').finally(() =>
    process.off('SIGINT', stop).off('SIGTERM', stop),
  );
  // A browser or an editor that the app opened may hold the pipe for hours.
  await Promise.race([silent, sleep(LAST_WORDS.waitMs, null, { ref: false })]);
  child.stderr.destroy();
  if (code === 0 || child.killed) return;
  if (NO_SANDBOX.test(lastWords)) throw new Error(sandboxRemedy(binary));
  if (Date.now() - started < START_MS)
    throw new Error(`Electron stopped at once (${signal ?? `exit ${code}`})`);
  process.exitCode = 2;
}

/** Runs the desktop app until it quits. Resolves to what kept it from opening, or to null. */
export async function runDesktop(target: OpenTarget | null): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display';
  try {
    await runElectron(target);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}
