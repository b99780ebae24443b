import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import { eventually, PLAN, workspace } from '../../folder/testing/workspace';
import { systemError } from './errors';

vi.mock('koffi', () => {
  throw new Error('Cannot find the native Koffi module');
});

const DONE = { type: 'done' };
const TICKED = PLAN.replace('[ ] Call', '[x] Call');

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test('without the library a click is renamed in, the mode is kept, and a late append is carried over', async () => {
  const { root, file, click, text } = await workspace();
  fs.chmodSync(file, 0o640);
  const agent = fs.openSync(file, 'a');
  await click('Call', DONE);
  expect([text(), fs.statSync(file).mode & 0o777, fs.readdirSync(root)]).toEqual([
    TICKED,
    0o640,
    ['plan.md'],
  ]);
  fs.writeSync(agent, 'Late.\n');
  fs.closeSync(agent);
  await eventually(text).toBe(`${TICKED}Late.\n`);
});

test('a rename that gives EPERM is tried again', async () => {
  const { click, text } = await workspace();
  const refuse = () => {
    throw systemError('EPERM');
  };
  const rename = vi.spyOn(fs, 'renameSync').mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  syncBuiltinESMExports();
  await click('Call', DONE);
  const [[, plan]] = rename.mock.calls;
  expect(plan).toMatch(/\.md$/);
  expect(rename.mock.calls.filter(([, to]) => to === plan)).toHaveLength(3);
  expect(text()).toBe(TICKED);
});
