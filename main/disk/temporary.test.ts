import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isStray, temporaryBeside } from './temporary';
import { tempFolder } from '../folder/testing/workspace';

const NO_SUCH_PID = '99999999';

test('a process id is trusted only where it was given, and elsewhere a file must be old to be a stray', () => {
  const root = tempFolder();
  const live = path.basename(temporaryBeside(path.join(root, 'plan.md')));
  const dead = live.replace(/\d+/, NO_SUCH_PID);
  const names = [live, dead, dead.replace(/-\w{6}-/, '-000000-'), dead.replace(/-\w{6}-/, '-')];
  for (const name of names) fs.writeFileSync(path.join(root, name), '');
  expect(names.map((name) => isStray(root, name))).toEqual([false, true, false, false]);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 120_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(names.map((name) => isStray(root, name))).toEqual([false, true, true, true]);
});
