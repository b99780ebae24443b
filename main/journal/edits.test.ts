import { expect, test } from 'vitest';
import { workspace } from '../folder/testing/workspace';

const PLAN = '## Tasks\n\n- [ ] Call the bank\n  - [ ] Dial\n- [ ] Pay the rent\n- [ ] Book the room\n';

test('edits that build on each other are never taken for lost ones', async () => {
  const { folder, click, target, read, text } = await workspace({ 'plan.md': PLAN });
  const steps = [
    () => click('Dial', { type: 'done' }),
    async () => folder.act('plan.md', { type: 'add', text: 'Hold on', parent: await target('Call') }),
    () => click('Hold on', { type: 'reword', text: 'Wait' }),
    () => click('Call', { type: 'reword', text: 'Ring the shop' }),
    () => click('Dial', { type: 'undone' }),
    async () => click('Book', { type: 'move', side: 'above', other: await target('Pay') }),
    async () => click('Pay', { type: 'move', side: 'above', other: await target('Book') }),
    () => click('Ring', { type: 'remove', block: /- \[ \] Ring[^]*Wait/.exec(text())[0] }),
    () => folder.act('plan.md', { type: 'add', text: 'Ring the shop' }),
  ];
  for (const step of steps) {
    await step();
    expect((await read()).lost).toEqual([]);
  }
});

test('the last look has the user’s own actions, and outlasts a glance and an opening', async () => {
  const { folder, click, edit, read, text } = await workspace({ 'plan.md': PLAN });
  const look = async (isOpening) => folder.markSeen('plan.md', (await read()).version, isOpening);
  const lastText = async () => (await folder.lastLook('plan.md'))?.text;
  await look(true);
  await click('Dial', { type: 'done' });
  expect(await lastText()).toBeUndefined();

  const seen = text();
  edit('- [ ] Pay the rent\n', '');
  await look(true);
  expect(await lastText()).toBe(seen);
  await look(false);
  await click('Book', { type: 'done' });
  await look(false);
  expect(await lastText()).toBe(seen.replace('[ ] Book', '[x] Book'));

  const later = text();
  edit('bank', 'shop');
  expect(await lastText()).toBe(later);
});
