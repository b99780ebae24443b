import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PLAN, workspace } from '../folder/testing/workspace';
import { journalDirOf } from './directory';

const OPTIONS = '- **Option A:** Yes\n- **Option B:** Not this week';
const SWAPPED = '- **Option A:** Not this week\n- **Option B:** Yes';
const choose = (answer) => ({ type: 'decide', answer });

async function chosenA(plan = PLAN) {
  const space = await workspace({ 'plan.md': plan });
  await space.click('Ship on', choose('A'));
  return { ...space, decision: async () => (await space.read()).plan.decisions[0] };
}

test.each([
  ['swapped', [[OPTIONS, SWAPPED]], 'B'],
  ['reworded', [['** Yes', '** Yes, and skip the tests']], null],
  [
    'swapped under a reworded question',
    [
      [OPTIONS, SWAPPED],
      ['Friday?', 'Friday or not?'],
    ],
    'B',
  ],
  [
    'swapped and moved',
    [
      [OPTIONS, SWAPPED],
      ['## Decisions', '## Open questions'],
    ],
    'B',
  ],
])('a decision is open again when its chosen option is %s', async (_, edits, nowKey) => {
  const { edit, decision, text } = await chosenA();
  for (const [from, to] of edits) edit(from, to);
  expect(await decision()).toMatchObject({ answer: null, earlier: { key: 'A', text: 'Yes', nowKey } });
  expect(text()).toContain('**Decided:** Option A');
});

test('so it is when the chosen option is removed', async () => {
  const third = '\n- **Option C:** Never';
  const { click, edit, read } = await workspace({ 'plan.md': PLAN.replace(OPTIONS, OPTIONS + third) });
  await click('Ship on', choose('C'));
  edit(third, '');
  expect((await read()).plan.decisions).toMatchObject([{ answer: null, earlier: { text: 'Never' } }]);
});

test.each([
  ['another option is reworded', [['Not this week', 'Next month']], 'A'],
  ['the option gains emphasis and a stop', [['** Yes', '** *yes*.']], 'A'],
  [
    'the mark moves with its option',
    [
      [OPTIONS, SWAPPED],
      ['** Option A', '** Option B'],
    ],
    'B',
  ],
])('an answer stands when %s', async (_, edits, answer) => {
  const { edit, read } = await chosenA();
  for (const [from, to] of edits) edit(from, to);
  const { plan, lost } = await read();
  expect([plan.decisions[0].answer, plan.decisions[0].earlier, lost]).toEqual([answer, undefined, []]);
});

test('an option’s details may grow, but not change', async () => {
  const { edit, decision } = await chosenA(PLAN.replace('** Yes', '** Yes\n  - It costs 40 euros'));
  edit('40 euros', '40 euros\n  - Booked');
  expect((await decision()).answer).toBe('A');
  edit('40', '90');
  expect((await decision()).earlier.details).toContain('40 euros');
});

test.each([choose('A'), choose('B'), { type: 'undecide' }])(
  '%o settles it, and undo asks again',
  async (action) => {
    const { edit, click, decision, undo, redo } = await chosenA();
    edit(OPTIONS, SWAPPED);
    await click('Ship on', action);
    const settled = await decision();
    expect([settled.answer, settled.earlier]).toEqual([action.answer ?? null, undefined]);
    await undo();
    expect(await decision()).toMatchObject({ answer: null, earlier: { text: 'Yes' } });
    await redo();
    expect(await decision()).toEqual(settled);
  },
);

test('an answer that 0.1.0 recorded, without its words, is asked again when the options change', async () => {
  const { home, file, edit, decision } = await chosenA();
  const journal = path.join(journalDirOf(home, file), 'actions.jsonl');
  const entry = JSON.parse(fs.readFileSync(journal, 'utf8'));
  fs.writeFileSync(journal, JSON.stringify({ ...entry, chosen: undefined }));
  expect((await decision()).answer).toBe('A');
  edit(OPTIONS, SWAPPED);
  expect(await decision()).toMatchObject({ answer: null, earlier: { key: 'A', text: null } });
});

test('a sent draft keeps the words that were sent, also when its mark is restored', async () => {
  const { folder, click, edit, write, read } = await workspace();
  const sentAs = async () => (await read()).plan.drafts[0].sentAs?.body;
  await click('We ship', { type: 'sent' });
  edit('We ship on', 'We ship\n> on');
  expect(await sentAs()).toBeUndefined();
  write(PLAN.replace('on Friday.', 'on Monday.'));
  expect(await sentAs()).toBe('We ship on Friday.');
  await folder.restoreLost(
    'plan.md',
    (await read()).lost.map(({ id }) => id),
  );
  expect(await sentAs()).toBe('We ship on Friday.');
});
