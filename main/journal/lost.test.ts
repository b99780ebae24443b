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

test.each([
  ['Call the bank', 'Call the bank'],
  ['Call', 'Call the bank'],
  ['Book the room', 'Book the room for ten'],
  ['Water the plants', 'Water the plants (today)'],
])('an added %j is missed though the plan has %j', async (text, other) => {
  const { folder, write, read, edit } = await workspace();
  const plan = PLAN.replace(text === 'Call' ? other : text, other);
  write(plan);
  expect((await folder.act('plan.md', { type: 'add', text })).document.lost).toEqual([]);
  edit('Nothing yet.', 'Something.');
  expect((await read()).lost).toEqual([]);
  write(plan.replace(other, `${other} (overdue)`));
  const stale = await read();
  expect(stale.lost).toMatchObject([{ restorable: true }]);
  expect((await folder.restoreLost('plan.md', idsOf(stale))).lost).toEqual([]);
});

test('an added task is not missed when the agent adds to it, or the user deletes its twin', async () => {
  const { folder, click, edit, read } = await workspace();
  await folder.act('plan.md', { type: 'add', text: 'Buy stamps' });
  edit('Buy stamps', 'Buy stamps for the cards');
  await folder.act('plan.md', { type: 'add', text: 'Call the bank' });
  await click('Call', { type: 'remove' });
  expect((await read()).lost).toEqual([]);
});

test.each(['Call the bank (before noon)', 'Urgent: call the bank', 'Call the bank — they open at nine'])(
  'a tick and a note are restored to the task when it reads %j',
  async (words) => {
    const { folder, click, write, read, text } = await workspace();
    await click('Call', DONE);
    await click('Call', { type: 'note', text: 'After lunch' });
    const kept = text().replace('Call the bank', words);
    write(kept);
    expect((await read()).lost).toEqual([]);
    write(PLAN.replace('Call the bank', words));
    expect((await folder.restoreLost('plan.md', idsOf(await read()))).lost).toEqual([]);
    expect(text()).toBe(kept);
  },
);

test('a tick is not restored to a look-alike that stood beside its task', async () => {
  const { click, write, read } = await workspace();
  const other = '- [ ] Call the bank about the loan\n';
  write(PLAN.replace('- [/]', `${other}- [/]`));
  await click('Call', DONE);
  write(PLAN.replace('- [ ] Call the bank\n', other));
  expect((await read()).lost).toMatchObject([{ restorable: false }]);
});

test('an answer is restored to the option that was chosen, under a reworded question and another letter', async () => {
  const { folder, click, write, read } = await workspace();
  await click('Ship on', { type: 'decide', answer: 'B' });
  write(
    PLAN.replace('Friday?', 'Friday? (urgent)').replace('B:** Not', 'B:** Ask Mira\n- **Option C:** Not'),
  );
  const { plan, lost } = await folder.restoreLost('plan.md', idsOf(await read()));
  expect([plan.decisions[0].answer, lost]).toEqual(['C', []]);
});

test('a subtask whose parent has gone is restored to the main list', async () => {
  const { folder, target, write, read, text } = await workspace();
  await folder.act('plan.md', { type: 'add', text: 'Find the number', parent: await target('Call') });
  write(PLAN.replace('- [ ] Call the bank\n', ''));
  await folder.restoreLost('plan.md', idsOf(await read()));
  expect(text()).toContain('room\n- [ ] Find the number\n');
});

test('notes that read the same are each missed, restored to their own passage, and removed', async () => {
  const same = 'The roofer comes on Friday.';
  const plan = `# Plan\n\n## Notes\n\n${same}\n\nThe glazier has rung.\n\n${same}\n`;
  const { folder, write, read, text, undo } = await workspace({ 'plan.md': plan });
  const onPassage = (type, more) =>
    folder.act('plan.md', { type, id: 'passage', passage: 'on Friday', text: 'When?', ...more });
  const { document: first } = await onPassage('note', { upTo: 'has rung. The roofer comes on Friday' });
  expect(first.text.startsWith(plan)).toBe(true);
  const { document: both } = await onPassage('note', { upTo: 'Notes The roofer comes on Friday' });
  expect(both.plan.notes.map(({ line }) => line)).toEqual([7, 13]);

  for (const [stale, count] of [
    [first.text, 1],
    [plan, 2],
  ]) {
    write(stale);
    const ids = idsOf(await read());
    expect([ids.length, (await folder.restoreLost('plan.md', ids)).lost, text()]).toEqual([
      count,
      [],
      both.text,
    ]);
  }
  expect((await onPassage('unnote', { line: 7 })).document).toMatchObject({ text: first.text, lost: [] });
  expect((await undo()).document).toMatchObject({ text: both.text, lost: [] });
});

test('a move past a task is not missed when the user deletes that task and adds it anew', async () => {
  const { folder, click, target } = await workspace();
  await click('Water', { type: 'move', side: 'below', other: await target('Book') });
  await click('Book', { type: 'remove' });
  expect((await folder.act('plan.md', { type: 'add', text: 'Book the room' })).document.lost).toEqual([]);
});

test.each([
  ['Call the bank (before noon)', true],
  ['Call the bank\n  Ask about the loan.', false],
])('a deleted task that comes back as %j is reported', async (words, restorable) => {
  const { click, write, read } = await workspace();
  await click('Call', { type: 'remove' });
  write(PLAN.replace('Call the bank', words));
  expect((await read()).lost).toMatchObject([{ restorable }]);
});

test.each(['- [ ] Call the bank', '- [ ] Step 3: Call the bank'])(
  'a deleted task is not thought to be back because of %j elsewhere',
  async (other) => {
    const plan = `${PLAN}\n## Later\n\n${other}\n`;
    const { click, write, read } = await workspace({ 'plan.md': plan });
    expect((await click('Call', { type: 'remove' })).document.lost).toEqual([]);
    write(plan);
    expect((await read()).lost).toMatchObject([{ restorable: true }]);
  },
);

test('a deleted task is not thought to be back when the user writes one like it', async () => {
  const { folder, click } = await workspace();
  await click('Call', { type: 'remove' });
  await folder.act('plan.md', { type: 'add', text: 'Call the bank about the loan' });
  expect((await click('Book', { type: 'reword', text: 'Call the bank today' })).document.lost).toEqual([]);
});
