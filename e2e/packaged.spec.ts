import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, readClipboard, test } from './support/app';
import { withWindowOf } from './support/attach';
import { ROOT } from './support/cli';
import { electronBinary, SANDBOX_ARGS } from './support/electron';
import { callApi } from './support/engine';
import { SMALL_PLAN, TODAY, workThroughSmallPlan } from './support/plans';

test('the unpacked Linux app is hardened, and works outside the checkout', async ({ tempFolder }) => {
  test.setTimeout(600_000);
  const output = tempFolder();
  const settings = [`-c.electronDist=${path.dirname(electronBinary())}`, `-c.directories.output=${output}`];
  execFileSync('npx', ['--no', '--', 'electron-builder', '--linux', 'dir', ...settings], { cwd: ROOT });
  const binary = path.join(output, 'linux-unpacked/plandeck-desktop');

  const wire = await getCurrentFuseWire(binary);
  const isOn = (fuse: string) => String.fromCharCode(wire[FuseV1Options[fuse]]) === '1';
  expect(['RunAsNode', 'EnableNodeCliInspectArguments', 'OnlyLoadAppFromAsar'].map(isOn)).toEqual([
    false,
    false,
    true,
  ]);

  const folder = tempFolder({ [TODAY]: SMALL_PLAN });
  const options = {
    command: [binary, '--remote-debugging-port=0', ...SANDBOX_ARGS],
    cwd: folder,
    home: tempFolder(),
  };
  await withWindowOf(['.'], options, async (page) => {
    await workThroughSmallPlan(page, folder, readClipboard);
    // These load their code on demand, and lint's is the one part that is not bundled.
    expect(await callApi(page, 'lint.review', { path: TODAY })).toEqual({
      ok: true,
      value: expect.anything(),
    });
    expect(await callApi(page, 'folder.openDemo')).toMatchObject({ value: { folder: { firstPlan: TODAY } } });
  });
});
