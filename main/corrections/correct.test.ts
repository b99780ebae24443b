import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readItems } from '../../shared/plan/read';
import { readForAgent } from '../agent/reading';
import { workspace } from '../folder/testing/workspace';
import { readOptionsFor } from '../lint/file-options';
import { correctLine } from './correct';

const PLAN = '# Plan\n\n## Tasks\n\n- [ ] Lunch with Ana\n\n## Greenhouse\n\n- Basil\n\nHi Sam,\n';
const textsOf = ({ tasks }) => tasks.map(({ text }) => text);

test("what a correction changes is not taken for the agent's doing", async () => {
  const { folder, home, click, read } = await workspace({ 'plan.md': PLAN });
  const { document } = await click('Lunch', { type: 'done' });
  await folder.markSeen('plan.md', document.version);
  const door = { home, isRootChosen: true };
  await correctLine(folder, door, { path: 'plan.md', line: 5, as: 'text' });
  await correctLine(folder, door, { path: 'plan.md', line: 9, as: 'task' });
  const { plan, lost, fresh } = await read();
  expect([textsOf(plan), lost, fresh]).toEqual([['Basil'], [], {}]);
});

test('a line of a version that is gone is refused', async () => {
  const { folder, home, read, write } = await workspace({ 'plan.md': PLAN });
  const { version } = await read();
  write(`\n${PLAN}`);
  const request = { path: 'plan.md', version, line: 9, as: 'task' } as const;
  await expect(correctLine(folder, { home, isRootChosen: true }, request)).rejects.toThrow(
    'has just changed',
  );
});

test("the window, the hooks and lint agree on a subfolder's corrections, and on those of one file", async () => {
  const files = { 'plan.md': PLAN, 'home/a.md': PLAN, 'home/b.md': PLAN };
  const { root, home, folder, open } = await workspace(files);
  vi.stubEnv('PLANDECK_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const subfolder = await open(path.join(root, 'home'));
  for (const line of [9, 11])
    await correctLine(subfolder, { home, isRootChosen: true }, { path: 'a.md', line, as: 'task' });
  await folder.rescan();

  const expected = { 'plan.md': [], 'home/a.md': ['Basil', 'Hi Sam,'], 'home/b.md': ['Basil'] };
  for (const [name, made] of Object.entries(expected)) {
    const readings = [
      (await folder.read(name)).plan,
      await readForAgent(folder.root, name),
      readItems(PLAN, readOptionsFor(path.join(root, name))),
    ];
    for (const reading of readings) expect(textsOf(reading), name).toEqual(['Lunch with Ana', ...made]);
  }
});
