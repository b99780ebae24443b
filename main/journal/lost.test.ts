import { expect, onTestFinished, test, vi } from 'vitest';
import { PLAN, workspace } from '../folder/testing/workspace';

const DONE = { type: 'done' };
const idsOf = ({ lost }) => lost.map(({ id }) => id);

test.each([
  ['a tick', 'Call', DONE],
  ['an answer', 'Ship on', { type: 'decide', answer: 'B' }],
  ['a sent mark', 'We ship', { type: 'sent' }],
  ['a skip', 'We ship', { type: 'skip' }],
  ['an edit', 'We ship', { type: 'edit', body: 'Monday it is.' }],
  ['a note', 'Call', { type: 'note', text: 'After lunch' }],
])('reports %s that a stale copy drops, and restores it as it was', async (_, words, action) => {
  const { folder, click, write, read, text } = await workspace();
  const { label, document } = await click(words, action);
  expect(document.lost).toEqual([]);
  write(`${PLAN}More.\n`);
  const stale = await read();
  expect(stale.lost).toMatchObject([{ label, restorable: true }]);
  expect((await folder.restoreLost('plan.md', idsOf(stale))).lost).toEqual([]);
  expect(text()).toBe(`${document.text}More.\n`);
});

test('restores actions that stand on each other', async () => {
  const { folder, click, write, read, text } = await workspace();
  await folder.act('plan.md', { type: 'add', text: 'Buy stamps' });
  await click('Buy stamps', DONE);
  await click('We ship', { type: 'edit', body: 'Monday.' });
  await click('Monday.', { type: 'edit', body: 'Tuesday.' });
  const { document } = await click('Tuesday.', { type: 'sent' });
  expect(document.lost).toEqual([]);
  write(PLAN);
  await folder.restoreLost('plan.md', idsOf(await read()));
  expect(text()).toBe(document.text);
});

test('a later action on an item supersedes an earlier one', async () => {
  const { click, write, read } = await workspace();
  await click('Call', DONE);
  const { document } = await click('Call', { type: 'undone' });
  expect(document.lost).toEqual([]);
  await click('Ship on', { type: 'decide', answer: 'A' });
  const { label } = await click('Ship on', { type: 'decide', answer: 'B' });
  write(PLAN);
  expect((await read()).lost).toMatchObject([{ label }]);
});

test('an action that the agent keeps while it changes other things is not reported', async () => {
  const { click, edit, read } = await workspace();
  await click('Call', DONE);
  await click('Ship on', { type: 'decide', answer: 'B' });
  edit('- [x] Call the bank', '- [ ] First\n- [x] Call the bank\n  They open at nine.');
  edit('**Option A:** Yes', '**Option A:** Yes, at noon');
  expect((await read()).lost).toEqual([]);
});

test('an answer is not restored onto other options', async () => {
  const { click, write, read } = await workspace();
  await click('Ship on', { type: 'decide', answer: 'B' });
  write(PLAN.replace('**Option B:** Not this week', '**Option B:** Cancel the release'));
  expect((await read()).lost).toMatchObject([{ restorable: false }]);
});

test('an action whose item is gone is reported with its words, for a day', async () => {
  const { click, write, read } = await workspace();
  await click('Call', { type: 'note', text: 'Ask for Ms Okafor' });
  write(PLAN.replace('- [ ] Call the bank\n', ''));
  expect((await read()).lost).toMatchObject([{ restorable: false, words: 'Ask for Ms Okafor' }]);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect((await read()).lost).toEqual([]);
});

test('a loss outlives a restart, and so does its dismissal', async () => {
  const { folder, open, click, write, text } = await workspace();
  await click('Call', DONE);
  write(PLAN);
  const stale = await (await open()).read('plan.md');
  expect(stale.lost).toHaveLength(1);
  await folder.dismissLost('plan.md', idsOf(stale));
  expect([(await (await open()).read('plan.md')).lost, text()]).toEqual([[], PLAN]);
});

test('a sent draft stays sent without its mark, until the user says otherwise', async () => {
  const { folder, click, write, read, undo, text } = await workspace();
  const state = async () => (await read()).plan.drafts[0].state;
  await click('We ship', { type: 'sent' });
  write(PLAN.replace('We ship on Friday.', 'We ship on Friday!'));
  await folder.dismissLost('plan.md', idsOf(await read()));
  expect(await state()).toBe('sent');
  await click('We ship', { type: 'unsent' });
  expect(await state()).toBe('ready');
  await undo();
  expect(text()).toContain('**Sent:**');
});
