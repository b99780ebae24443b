import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openApp, runCommand } from '../../app/testing/app';
import { openReleased } from '../../app/testing/released';
import { readAttempts } from '../../journal/sends';
import { tempFolder } from '../testing/workspace';

// The parser's thread exists only in a build.
vi.mock('../../parser/index', async () => ({
  createParser: (await import('../../parser/inline')).createInlineParser,
}));

const PLAN = '# Plan\n\n- [ ] Feed the heron\n';
const TODAY = '2026-04-29.md';

function toAnotherDisk(from, to) {
  fs.cpSync(from, to, { recursive: true });
  fs.rmSync(from, { recursive: true });
}

test.each([
  ['renamed', fs.renameSync],
  ['moved to another disk', toAnotherDisk],
])('all that is kept for a folder follows when it is %s', async (_, move) => {
  const { root, home, call } = await openReleased('e445b91', '/home/ana/plans');
  async function keptFor(ask) {
    const lists = ['draft.edits', 'draft.copies', 'typing.list', 'triage.list'].map((name) => ask(name));
    const { plan } = await ask('plan.read', { path: TODAY });
    return [...(await Promise.all(lists)), plan.tasks, await ask('history.list', { path: TODAY })];
  }
  const before = await keptFor(call);
  expect(before.map((kept) => Object.keys(kept).length)).not.toContain(0);

  const renamed = `${root} 2026`;
  move(root, renamed);
  const after = await openApp(home, renamed);
  expect(await keptFor(after.call)).toEqual(before);
  expect(await after.call('plan.undo', { path: TODAY })).not.toBeNull();
  expect(new Set(readAttempts(home).map(({ file }) => file))).toEqual(new Set([join(renamed, TODAY)]));
});

/** A folder with one tick to undo. */
async function ticked() {
  const [base, home] = [tempFolder({ 'work/plans/plan.md': PLAN }), tempFolder()];
  const root = join(base, 'work/plans');
  const { stdout } = await runCommand(home, 'parse', join(root, 'plan.md'), '--json');
  await runCommand(home, 'done', join(root, 'plan.md'), JSON.parse(stdout).tasks[0].id);
  const undoIn = async (folder) => (await openApp(home, folder)).call('plan.undo', { path: 'plan.md' });
  return { base, root, undoIn };
}

test('undo follows a rename of the folder above, though the plan has changed since', async () => {
  const { base, undoIn } = await ticked();
  fs.renameSync(join(base, 'work'), join(base, 'office'));
  const file = join(base, 'office/plans/plan.md');
  fs.appendFileSync(file, '- [ ] Oil the gate\n');
  await undoIn(join(base, 'office/plans'));
  expect(fs.readFileSync(file, 'utf8')).toBe(`${PLAN}- [ ] Oil the gate\n`);
});

test('a copy takes nothing from its original, even while that is unplugged', async () => {
  const { base, root, undoIn } = await ticked();
  for (const name of ['copy', 'backup']) fs.cpSync(root, join(base, name), { recursive: true });
  expect(await undoIn(join(base, 'copy'))).toBeNull();
  fs.renameSync(join(base, 'work'), join(base, 'unplugged'));
  expect(await undoIn(join(base, 'backup'))).toBeNull();
  fs.renameSync(join(base, 'unplugged'), join(base, 'work'));
  expect(await undoIn(root)).not.toBeNull();
});

test('a new folder takes nothing from one that was deleted', async () => {
  const { base, root, undoIn } = await ticked();
  fs.rmSync(root, { recursive: true });
  fs.mkdirSync(join(base, 'work/other'));
  fs.writeFileSync(join(base, 'work/other/plan.md'), '# Other\n\n- [x] Feed the heron\n');
  expect(await undoIn(join(base, 'work/other'))).toBeNull();
});
