import { spawnSync } from 'node:child_process';
import { test } from '@playwright/test';
import { isServed, type App } from './engine';

const GET_CLIPBOARD =
  '[Console]::OutputEncoding = [Text.Encoding]::UTF8; [Console]::Write((Get-Clipboard -Raw))';

const PASTE = {
  linux: (type: string) => [
    'xclip',
    '-selection',
    'clipboard',
    '-out',
    '-target',
    type.replace('text/plain', 'UTF8_STRING'),
  ],
  darwin: () => ['pbpaste'],
  win32: () => ['powershell', '-NoProfile', '-Command', GET_CLIPBOARD],
};

/** What another program would paste. Empty when the clipboard holds no such type, so it suits `expect.poll`. */
export function readClipboard(type: 'text/plain' | 'text/html' = 'text/plain') {
  if (type === 'text/html')
    test.skip(process.platform !== 'linux', 'it reads HTML from the clipboard with xclip');
  const [program, ...args] = PASTE[process.platform](type);
  const { stdout, error } = spawnSync(program, args, { encoding: 'utf8', timeout: 20_000 });
  if (error) throw error;
  return process.platform === 'win32' ? stdout.replaceAll('\r\n', '\n') : stdout;
}

export const writeClipboard = (app: App, text: string) =>
  isServed(app)
    ? app.page.evaluate((text) => navigator.clipboard.writeText(text), text)
    : app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
