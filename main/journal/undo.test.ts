import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PLAN, tempFolder, workspace } from '../folder/testing/workspace';

const DONE = { type: 'done' };

test('undo and redo go through every action, after the agent has changed other lines', async () => {
  const { folder, click, edit, text, undo, redo, read } = await workspace();
  await click('Water', DONE);
  await click('Ship on', { type: 'decide', answer: 'A' });
  await click('Ship on', { type: 'decide', answer: 'B' });
  await click('We ship', { type: 'edit', body: 'Monday.' });
  await click('Monday.', { type: 'sent' });
  await click('Call', { type: 'note', text: 'After lunch' });
  const { label } = await folder.act('plan.md', { type: 'add', text: 'Buy stamps' });
  edit('# Plan\n', '# Plan\n\nA new first line.\n');
  const after = text();

  expect((await undo()).label).toBe(label);
  while (await undo());
  expect(text()).toBe(PLAN.replace('# Plan\n', '# Plan\n\nA new first line.\n'));
  expect((await read()).lost).toEqual([]);
  while (await redo());
  expect([text(), (await read()).lost]).toEqual([after, []]);
});

test('a new action ends what there was to redo', async () => {
  const { click, undo, redo } = await workspace();
  await click('Call', DONE);
  await undo();
  await click('Book', DONE);
  expect(await redo()).toBeNull();
});

test('an action whose item has gone is refused once, and then passed over', async () => {
  const { click, edit, undo, text } = await workspace();
  await click('Call', DONE);
  await click('Book', DONE);
  edit('- [x] Book the room\n', '');
  await expect(undo()).rejects.toMatchObject({ code: 'refused' });
  await undo();
  expect(text()).toBe(PLAN.replace('- [ ] Book the room\n', ''));
});

test('a plain untick through another door and another path puts back the original box', async () => {
  const { file, open, click, text } = await workspace();
  const { itemId } = await click('Water', DONE);
  await click('Water', DONE);
  const elsewhere = tempFolder();
  fs.symlinkSync(file, path.join(elsewhere, 'today.md'));
  await (await open(elsewhere)).act('today.md', { type: 'undone', id: itemId });
  expect(text()).toBe(PLAN);
});

test('lists what the user did since a time', async () => {
  const { folder, target } = await workspace();
  await folder.act('plan.md', { ...DONE, ...(await target('Call')) }, '2026-04-29T09:00:00Z');
  const { itemId } = await folder.act(
    'plan.md',
    { ...DONE, ...(await target('Book')) },
    '2026-04-29T15:00:00Z',
  );
  expect(await folder.actionsSince('2026-04-29T08:00:00-04:00')).toMatchObject([{ path: 'plan.md', itemId }]);
});
