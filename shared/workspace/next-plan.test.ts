import { expect, test } from 'vitest';
import { dateFromPath } from '../plan/dates';
import { planLike } from './next-plan';

const after = (path, day, title = null) => planLike({ path, date: dateFromPath(path), title }, day);

test.each([
  ['standups/2026-03-03.md', '2026-04-07', 'standups/2026-04-07.md'],
  ['.firm/BRIEF_20261231.md', '2027-01-01', '.firm/BRIEF_20270101.md'],
  ['2026/12/31.md', '2027-01-02', '2027/01/02.md'],
  ['01_days/2026-01/2026-01-30-friday.md', '2026-02-02', '01_days/2026-02/2026-02-02-monday.md'],
  ['2026/Q1/W14/2026-03-31/plan.md', '2026-04-06', '2026/Q2/W15/2026-04-06/plan.md'],
  ['tag/03.03.2026.md', '2026-04-07', 'tag/07.04.2026.md'],
  ['2026/03-March/2026-03-09 Mon.md', '2026-04-07', '2026/04-April/2026-04-07 Tue.md'],
  ['March 9, 2026.md', '2026-04-17', 'April 17, 2026.md'],
  ['top-3/2026-03-03.md', '2026-04-07', 'top-3/2026-04-07.md'],
  ['日報/2026年3月9日.md', '2026-04-07', '日報/2026年4月7日.md'],
  // 04-07-2026 would read as no day at all.
  ['days/03-25-2026.md', '2026-04-07', 'days/2026-04-07.md'],
])('after %s, the plan for %s is %s', (path, day, expected) => {
  expect(after(path, day).path).toBe(expected);
});

test.each([
  ['Daily plan — Monday, March 9, 2026', 'Daily plan — Tuesday, April 7, 2026'],
  ['Tagesplan für Montag, 9. März 2026', 'Tagesplan für Dienstag, 7. April 2026'],
  ['Standup 2026-03-09 — launch day', 'Standup 2026-04-07'],
  ['The day of the fog', '2026-04-07'],
])('the title "%s" becomes "%s"', (title, expected) => {
  expect(after('2026-03-09.md', '2026-04-07', title).text).toBe(`# ${expected}\n`);
});

test('the first plan of a folder is named by its day', () => {
  expect(planLike(null, '2026-04-07')).toEqual({ path: '2026-04-07.md', text: '# 2026-04-07\n' });
});
