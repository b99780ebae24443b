import { describe, expect, test } from 'vitest';
import { addDays } from '../../shared/days';
import { rolloverOf } from './rollover';
import { indexed } from './testing/plans';

const TODAY = '2026-03-10';

/** Task lists by how many days ago they were written. */
function rollover(days: Record<number, string>) {
  const files = Object.entries(days).map(([ago, list]) => [
    `${addDays(TODAY, -ago)}.md`,
    `## Tasks\n\n${list}\n`,
  ]);
  return rolloverOf(indexed(Object.fromEntries(files)), TODAY);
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
  const plans = indexed({ '2026-03-11.md': '- [ ] Tomorrow', 'notes.md': '- [ ] Some day' });
  expect(rolloverOf(plans, TODAY)).toEqual([]);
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
