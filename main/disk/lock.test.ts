import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { digest } from './digest';
import { withLock } from './lock';
import { scope } from './processes';
import { tempFolder } from '../folder/testing/workspace';

function withLockElsewhere(script: string) {
  const imports = `import fs from 'node:fs/promises'; import { withLock } from '${new URL('./lock.ts', import.meta.url)}';`;
  return spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', imports + script]);
}

test('processes take turns', async () => {
  const home = tempFolder({ count: '0' });
  const file = JSON.stringify(path.join(home, 'count'));
  const add = `async () => fs.writeFile(${file}, String(Number(await fs.readFile(${file}, 'utf8')) + 1))`;
  const script = `for (let i = 0; i < 40; i++) await withLock(${JSON.stringify(home)}, 'key', ${add});`;
  await Promise.all([1, 2, 3].map(() => once(withLockElsewhere(script), 'exit')));
  expect(fs.readFileSync(path.join(home, 'count'), 'utf8')).toBe('120');
});

test('a killed holder does not keep the lock', async () => {
  const home = tempFolder();
  const holder = withLockElsewhere(
    `await withLock(${JSON.stringify(home)}, 'key', () => new Promise(() => console.log('held')));`,
  );
  await once(holder.stdout, 'data');
  const waiting = withLock(home, 'key', async () => holder.killed);
  expect(await withLock(home, 'another key', async () => holder.killed)).toBe(false);
  holder.kill('SIGKILL');
  expect(await waiting).toBe(true);
  expect(fs.readdirSync(path.join(home, 'locks'))).toEqual([]);
});

test('its ticket goes at once, however fresh its heartbeat', async () => {
  // No process here has this id.
  const ticket = `locks/${digest('key')}.${2 ** 22 + 1}.0.${scope()}`;
  const home = tempFolder({ [ticket]: '' });
  const tomorrow = Date.now() / 1000 + 86_400;
  fs.utimesSync(path.join(home, ticket), tomorrow, tomorrow);
  expect(await withLock(home, 'key', async () => fs.existsSync(path.join(home, ticket)))).toBe(false);
});

test('so does an old ticket whose process id is in use again', async () => {
  const ticket = `locks/${digest('key')}.${process.ppid}.0`;
  const home = tempFolder({ [ticket]: '' });
  fs.utimesSync(path.join(home, ticket), 1, 1);
  expect(await withLock(home, 'key', async () => 'ran')).toBe('ran');
});

test('a process id from another namespace is not trusted: its ticket stands until the heartbeat stops', async () => {
  // No process here has this id.
  const ticket = `locks/${digest('key')}.${2 ** 22 + 1}.0.elsewhere`;
  const home = tempFolder({ [ticket]: '' });
  let hasRun = false;
  const waiting = withLock(home, 'key', async () => (hasRun = true));
  await withLock(home, 'another key', () => sleep(100));
  expect([hasRun, fs.existsSync(path.join(home, ticket))]).toEqual([false, true]);
  fs.utimesSync(path.join(home, ticket), 1, 1);
  expect(await waiting).toBe(true);
});

test('a task that throws releases the lock', async () => {
  const home = tempFolder();
  await expect(withLock(home, 'key', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(await withLock(home, 'key', async () => 'ran')).toBe('ran');
});
