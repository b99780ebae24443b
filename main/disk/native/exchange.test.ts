import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeChanges } from '../../contract/files';
import { eventually, PLAN, workspace } from '../../folder/testing/workspace';
import { withFormerOwner } from './acl';
import { nativeCalls } from './index';

const DONE = { type: 'done' };
const SAVED = PLAN.replace('Nothing yet.', 'Something at last.');

afterEach(() => vi.restoreAllMocks());

function saveByRename(file, text) {
  fs.writeFileSync(`${file}.tmp.42`, text);
  fs.renameSync(`${file}.tmp.42`, file);
}

/** Lets the agent act after Plandeck's last look and before its exchange, and again straight after. */
async function inTheGap(before, after = () => {}) {
  const native = await nativeCalls();
  const { exchange } = native;
  vi.spyOn(native, 'exchange').mockImplementationOnce((staged, file) => {
    before();
    const displaced = exchange(staged, file);
    after();
    return displaced;
  });
}

describe('a save that is renamed in after the last look', () => {
  test('stands, even when Plandeck exits at once, and the click is offered again', async () => {
    const { root, file, folder, click, text, open } = await workspace();
    await inTheGap(() => saveByRename(file, SAVED));
    await click('Call', DONE);
    await folder.close();
    expect([text(), fs.readdirSync(root)]).toEqual([SAVED, ['plan.md']]);
    expect((await (await open()).read('plan.md')).lost).toMatchObject([
      { label: 'Ticked "Call the bank"', restorable: true },
    ]);
  });

  test('is merged with a second save that was made from our version', async () => {
    const { file, click, text } = await workspace();
    await inTheGap(
      () => saveByRename(file, SAVED),
      () => saveByRename(file, text().replace('# Plan', '# The plan')),
    );
    await click('Call', DONE);
    await eventually(text).toBe(SAVED.replace('# Plan', '# The plan').replace('[ ] Call', '[x] Call'));
  });

  test('is put back when the agent later saves a copy that it read meanwhile', async () => {
    const { file, click, text } = await workspace();
    let copy;
    await inTheGap(
      () => saveByRename(file, SAVED),
      () => {
        copy = text();
        vi.useFakeTimers({ toFake: ['Date'] });
      },
    );
    onTestFinished(() => void vi.useRealTimers());
    await click('Call', DONE);
    while (text() !== SAVED) await sleep(5);
    saveByRename(file, copy.replace('# Plan', '# The plan'));
    while (!text().includes('at last')) await sleep(5);
    expect(text()).toBe(SAVED.replace('# Plan', '# The plan').replace('[ ] Call', '[x] Call'));
  });
});

test('a plan that is deleted after the last look is not brought back', async () => {
  const { root, file, click } = await workspace();
  await inTheGap(() => fs.rmSync(file));
  await expect(click('Call', DONE)).rejects.toThrow('plan.md: it does not exist');
  expect(fs.readdirSync(root)).toEqual([]);
});

describe.runIf(process.platform === 'linux')('extended attributes and the access list', () => {
  const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
  const attributesOf = (file) => [fs.statSync(file).mode, run('getfattr', '-d', '-m-', '-ehex', file)];
  const aclOf = (file) =>
    Buffer.from(/acl_access=0x(\w+)/.exec(run('getfattr', '-d', '-m-', '-ehex', file))[1], 'hex');

  function share(file) {
    fs.chmodSync(file, 0o600);
    run('setfacl', '-m', 'u:4242:rw', file);
    run('setfattr', '-n', 'user.xdg.tags', '-v', 'red', file);
    run('setfattr', '-n', 'user.empty', file);
    return attributesOf(file);
  }

  test('outlive a tick, an undo and a change to a managed block', async () => {
    const { file, click, undo, text } = await workspace();
    const before = share(file);
    await click('Call', DONE);
    expect(text()).toContain('[x] Call');
    expect(attributesOf(file)).toEqual(before);
    await undo();
    await writeChanges([{ name: 'plan.md', file, outside: false, before: PLAN, after: SAVED }]);
    expect([text(), attributesOf(file)]).toEqual([SAVED, before]);
    expect(run('getfacl', '-cn', file)).toBe(
      'user::rw-\nuser:4242:rw-\ngroup::---\nmask::rw-\nother::---\n\n',
    );
  });

  test("a plan with no list does not take on its folder's", async () => {
    const { root, file, click } = await workspace();
    const before = attributesOf(file);
    run('setfacl', '-d', '-m', 'u:4242:rw', root);
    await click('Call', DONE);
    expect(attributesOf(file)).toEqual(before);
  });

  test('an owner who cannot be kept is named in the list', async () => {
    const { root, file } = await workspace({ 'plan.md': PLAN, 'wanted.md': '' });
    const wanted = path.join(root, 'wanted.md');
    for (const each of [file, wanted]) share(each);
    run('setfacl', '-m', 'u:77:r', file);
    run('setfacl', '-m', 'u:77:rw', wanted);
    expect(withFormerOwner(aclOf(file), 77)).toEqual(aclOf(wanted));
    run('setfacl', '-m', 'u:5000:rw', wanted);
    expect(withFormerOwner(withFormerOwner(aclOf(file), 5000), 77)).toEqual(aclOf(wanted));
  });
});
