import fs from 'node:fs';
import { expect, test } from 'vitest';
import { newsIn } from '../agent/news';
import { tellNews } from '../agent/report';
import { PLAN, workspace } from '../folder/testing/workspace';

async function withHistory() {
  const space = await workspace();
  const { folder, root, home, read } = space;
  async function restore(version) {
    const { id } = (await folder.versions('plan.md')).find((kept) => kept.version === version);
    return folder.restoreVersion('plan.md', id, fs.existsSync(space.file) ? (await read()).version : '');
  }
  const heard = async () =>
    (await tellNews(root, await newsIn(root, home, 0, () => true))).map(({ sentence }) => sentence);
  return { ...space, restore, heard, first: (await read()).version };
}

const RESTORED = expect.stringMatching(/^Restored the whole plan/);

test('the agent hears what the file says after a restore, and after its undo', async () => {
  const { folder, click, restore, heard, first, write, read } = await withHistory();
  await click('Ship on', { type: 'decide', answer: 'B' });
  await folder.act('plan.md', { type: 'add', text: 'Buy stamps' });
  const { document } = await click('Buy stamps', { type: 'done' });
  const told = await heard();

  expect((await restore(first)).lost).toEqual([]);
  expect(await heard()).toEqual([
    RESTORED,
    'Removed the task "Buy stamps"',
    'Took back the answer to "Ship on Friday?"',
  ]);
  expect((await restore(document.version)).lost).toEqual([]);
  expect(await heard()).toEqual([RESTORED, ...told]);
  write(`${PLAN}More.\n`);
  expect((await read()).lost).toHaveLength(3);
});

test('an earlier answer that a restore brings back is told and guarded', async () => {
  const { click, edit, restore, heard, write, read } = await withHistory();
  const { document } = await click('Ship on', { type: 'decide', answer: 'A' });
  edit('Nothing yet.', 'Something.');
  await click('Ship on', { type: 'decide', answer: 'B' });
  await restore(document.version);
  expect(await heard()).toEqual([RESTORED, 'Answered "Ship on Friday?" with option "A": "Yes"']);
  write(PLAN);
  expect((await read()).lost).toMatchObject([{ label: expect.stringContaining('with A') }]);
});

test('an action on an item that the restored version lacks is not told, and a sent draft stays sent', async () => {
  const { click, edit, restore, heard, first } = await withHistory();
  await click('We ship', { type: 'sent' });
  edit('- [ ] Book', '- [ ] Pay the rent\n- [ ] Book');
  await click('Pay the', { type: 'reword', text: 'Pay the lease' });
  const { plan, lost } = await restore(first);
  expect([plan.drafts[0].state, lost]).toEqual(['sent', []]);
  expect(await heard()).toEqual([expect.stringMatching(/^Sent/), RESTORED]);
});

test('a deleted plan is made again', async () => {
  const { click, file, restore, first, text } = await withHistory();
  await click('Call', { type: 'done' });
  fs.rmSync(file);
  expect([(await restore(first)).lost, text()]).toEqual([[], PLAN]);
});
