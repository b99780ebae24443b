import { describe, expect, test } from 'vitest';
import { addDays } from '../../shared/days';
import { closedElsewhere } from './elsewhere';
import { rolloverOf } from './queries';
import { modelOf } from './testing/model';

const TODAY = '2026-03-10';

/** Task lists by how many days ago they were written. */
function rollover(days: Record<number, string>) {
  const files = Object.entries(days).map(([ago, list]) => [
    `${addDays(TODAY, -ago)}.md`,
    `## Tasks\n\n${list}\n`,
  ]);
  return rolloverOf(modelOf(Object.fromEntries(files)).rows(TODAY), TODAY);
}

const agesOf = (days: Record<number, string>) => rollover(days).map(({ age }) => age);

test('a carried task is given as last written, with its age', () => {
  const [task, ...others] = rollover({
    4: '- [ ] **Sign the lease** — before noon',
    2: '1. **Sign the lease** — the landlord is away',
    0: '- [ ] New today\n- [ ] **Sign the lease** — see [the draft](https://example.com/d)',
  });
  expect(others).toEqual([]);
  expect(task).toMatchObject({
    text: 'Sign the lease — see the draft',
    markdown: '**Sign the lease** — see [the draft](https://example.com/d)',
    ...{ path: '2026-03-10.md', line: 4, firstSeen: '2026-03-06', lastSeen: TODAY },
    ...{ age: 4, days: 3, inToday: true },
  });
});

test('a task that dropped out of the plans is left behind', () => {
  expect(rollover({ 3: '- [ ] Call the bank', 0: '- [ ] Other' })).toMatchObject([
    { age: 3, inToday: false },
  ]);
});

test('a task stays put off when a later plan leaves its day out', () => {
  const putOff = (day) => ({ 2: `- [>] Call the bank (not before ${day})`, 0: '- [ ] Call the bank' });
  expect(rollover(putOff('2026-03-13')).map(({ startsOn }) => startsOn)).toEqual(['2026-03-13']);
  expect(rollover(putOff('2026-03-09')).map(({ startsOn }) => startsOn)).toEqual([undefined]);
});

test('a tick on a later day closes the earlier days too', () => {
  expect(agesOf({ 3: '- [ ] Call the bank — ask Jo', 1: '- [x] Call the bank — done' })).toEqual([]);
});

test('a routine that was ticked starts afresh', () => {
  expect(
    agesOf({ 3: '- [ ] Check the queue', 2: '- [x] Check the queue', 1: '- [ ] Check the queue' }),
  ).toEqual([1]);
});

test('twins stay two, and each follows its own words first', () => {
  const tasks = rollover({
    3: '- [ ] **Review the deck** — sales',
    2: '- [ ] **Review the deck** — board\n- [ ] **Review the deck** — sales',
  });
  expect(tasks.map(({ text, age }) => [text, age])).toEqual([
    ['Review the deck — sales', 3],
    ['Review the deck — board', 2],
  ]);
});

test('a task unnamed for a month is dropped, but a holiday drops nothing', () => {
  expect(agesOf({ 60: '- [ ] Tidy the wiki\n- [ ] Old one', 1: '- [ ] Tidy the wiki' })).toEqual([1]);
  expect(agesOf({ 60: '- [ ] Tidy the wiki' })).toEqual([60]);
});

test('a task carried for years has its whole age', () => {
  const days = Array.from({ length: 700 }, (_, ago) => [ago, '- [ ] Learn the cello']);
  expect(rollover(Object.fromEntries(days))).toMatchObject([{ age: 699, days: 700 }]);
});

test('plans for later days and undated files do not count', () => {
  const model = modelOf({ '2026-03-11.md': '- [ ] Tomorrow', 'notes.md': '- [ ] Some day' }, '2026-03-09');
  expect(rolloverOf(model.rows(TODAY), TODAY)).toEqual([]);
});

test('a done parent leaves its open subtasks, and a cancelled task leaves nothing', () => {
  const list =
    '- [x] Move house\n  - [ ] Return the van\n  - [x] Pack\n- [-] Paint the hall\n  - [ ] Buy paint';
  expect(rollover({ 2: list })).toMatchObject([{ text: 'Return the van', parent: 'Move house' }]);
  expect(agesOf({ 2: list, 1: list.replace('[ ] Return', '[x] Return') })).toEqual([]);
  expect(agesOf({ 2: '- [ ] Paint the hall', 1: '- [-] Paint the hall' })).toEqual([]);
});

test('a subtask that is done elsewhere does not close a task of the same words', () => {
  expect(agesOf({ 2: '- [ ] Write the tests', 1: '- [x] Ship the form\n  - [x] Write the tests' })).toEqual([
    2,
  ]);
});

test('details and subtasks go along, and a title that runs on is not repeated among them', () => {
  const [task] = rollover({
    1: '- [ ] Move house\n  before Friday\n  - [ ] Book the van\n  - Keys are with Jo',
  });
  expect([task.markdown, ...task.details]).toEqual([
    'Move house before Friday',
    '  - [ ] Book the van',
    '  - Keys are with Jo',
  ]);
});

test('a key lasts through rewording, and a snooze keeps a task past the month', () => {
  const [{ key }] = rollover({ 50: '- [ ] **Sign the lease** — soon' });
  expect(
    rollover({ 50: '- [ ] **Sign the lease** — soon', 30: '- [ ] **Sign the lease** — now' })[0].key,
  ).toBe(key);
  const model = modelOf({
    [`${addDays(TODAY, -50)}.md`]: '## Tasks\n\n- [ ] **Sign the lease** — soon',
    [`${TODAY}.md`]: '',
  });
  expect(rolloverOf(model.rows(TODAY), TODAY)).toHaveLength(0);
  model.setChoices({ rows: { [key]: TODAY } }, []);
  expect(rolloverOf(model.rows(TODAY), TODAY)).toHaveLength(1);
});

test('each earlier day learns how many of its tasks a later one closed', () => {
  const model = modelOf({
    '2026-03-01.md': '- [ ] Move house\n  - [ ] Book the van\n- [ ] Oil the gate',
    '2026-03-02.md': '- [ ] Move house',
    '2026-03-03.md': '- [x] Move house\n- [ ] Oil the gate',
  });
  expect(Object.fromEntries(closedElsewhere(model, TODAY))).toEqual({
    '2026-03-01.md': 2,
    '2026-03-02.md': 1,
  });
});

describe('rewording', () => {
  test.each([
    ['Send the report', 'Send the report (carried over)'],
    ['Send the report — to Dana', '🔥 [P1] send the report: Dana is waiting'],
    ['Renew the café licence', 'Renew the cafe licence before Friday'],
    ['**Taxes** — find the receipts', '**Taxes** — find the missing receipts today'],
    ['**Call Bob** about the lease', '**Call Bob** again, he rang back'],
    ['Review the PR — #12 is small', 'Review the PR — #12 has grown'],
    ['契約書を確認する：法務に送付済み', '契約書を確認する（返事待ち）'],
    ['Send the new price list to Dana', 'Finally send Dana the new price list, to be safe'],
    ['🌱', '🌱'],
    ['Pay rent 📅 2026-03-08', 'Pay rent ⏫ 📅 2026-03-12 🆔 x1y2'],
    ['Pay rent [due:: 2026-03-08] [who:: Jo]', 'Pay rent [who:: Sam]'],
    ['Pay rent ^a1b2', 'Pay rent ^c3d4'],
    ['Pay rent due:2026-03-08', 'Pay rent due:2026-03-12'],
  ])('"%s" continues as "%s"', (before, after) => {
    expect(agesOf({ 2: `- [ ] ${before}`, 1: `- [ ] ${after}` })).toEqual([2]);
  });

  test.each([
    ['Send the weekly report to Dana', 'Send the weekly report to Lee'],
    ['Priya: profile the seat map', 'Priya: book the room'],
    ['**Follow up:** the lease', '**Follow up:** the invoice'],
    ['Review the PR — #12', 'Review the PR — #13'],
    ['Write chapter 1', 'Write chapter 12'],
    ['Call', 'Call the bank'],
    ['🌱', '🚲'],
  ])('"%s" is not "%s"', (before, after) => {
    expect(agesOf({ 2: `- [ ] ${before}`, 1: `- [ ] ${after}` })).toEqual([2, 1]);
  });
});

test.each([
  [
    'Obsidian',
    '- [ ] Sand it 📅 2026-03-08 ^a1',
    '- [/] Sand it ⏫ 📅 2026-03-12 ^b2',
    '- [-] Sand it ❌ 2026-03-10',
  ],
  [
    'Dataview',
    '- [ ] Sand it [due:: 2026-03-08]',
    '- [>] Sand it [due:: 2026-03-12]',
    '- [x] Sand it [completion:: 2026-03-10]',
  ],
  ['Logseq', '- TODO Sand it\n  SCHEDULED: <2026-03-08 Sun>', '- DOING [#A] Sand it', '- CANCELED Sand it'],
  ['planning-with-files', '- [pending] Sand it', '- [in_progress] Sand it', '- [complete] Sand it'],
  ['Synthesis', '1. **Sand it**', '1. **Sand it** — today', '1. DONE **Sand it**'],
])(
  'a task of %s is followed as its state and dates change, until it is closed',
  (_, first, later, closed) => {
    expect(agesOf({ 3: first, 1: later })).toEqual([3]);
    expect(agesOf({ 3: first, 1: later, 0: closed })).toEqual([]);
  },
);
