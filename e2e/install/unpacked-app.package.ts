import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, readClipboard, runCli, test } from '../support/app';
import { withWindowOf } from '../support/attach';
import { SANDBOX_ARGS } from '../support/electron';
import { callApi } from '../support/engine';
import { SMALL_PLAN, TODAY, workThroughSmallPlan } from '../support/plans';
import { packageApp } from '../support/unpacked-app';

test('the unpacked Linux app is hardened, and works outside the checkout', async ({ tempFolder }) => {
  const unpacked = packageApp(tempFolder());
  const binary = path.join(unpacked, 'plandeck-desktop');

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
  const command = [path.join(unpacked, 'resources/cli/bin/plandeck')];
  expect(await runCli(['lint', TODAY], { ...options, command })).toMatchObject({ code: 0 });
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
