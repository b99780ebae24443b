import { expect, test } from 'vitest';
import { dateFromPath } from '../plan/dates';
import { planLike } from './next-plan';

const after = (path, day, title = null) =>
  planLike([{ path, date: dateFromPath(path), text: title ? `# ${title}\n` : '' }], day);

/** `files` are oldest first, by path. */
const next = (files, day) =>
  planLike(
    Object.entries(files)
      .map(([path, text]) => ({ path, date: dateFromPath(path), text }))
      .reverse(),
    day,
  );

/** The titles are those of the days up to Wednesday, 23 December 2026. */
const titleAfter = (titles, day) =>
  next(
    Object.fromEntries(titles.map((title, at) => [`2026-12-${24 - titles.length + at}.md`, `# ${title}\n`])),
    day,
  ).text;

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
  expect(planLike([], '2026-04-07')).toEqual({ path: '2026-04-07.md', text: '# 2026-04-07\n' });
});

test.each([
  [['Dec 21st, 2026', 'Dec 22nd, 2026', 'Dec 23rd, 2026'], '2026-12-24', 'Dec 24th, 2026'],
  [['Dec 23rd, 2026'], '2027-01-01', 'Jan 1st, 2027'],
  [['Tuesday the 22nd', 'Wednesday the 23rd'], '2027-01-12', 'Tuesday the 12th'],
  [['Plan for Wednesday, December 23'], '2026-12-24', 'Plan for Thursday, December 24'],
  [['Plan 12/22', 'Plan 12/23'], '2027-01-14', 'Plan 01/14'],
  [['22 de diciembre', '23 de diciembre'], '2027-01-04', '4 de enero'],
  [['2026-12-22 (火)', '2026-12-23 (水)'], '2026-12-24', '2026-12-24 (木)'],
  [['2026-12-22 — Studio plan', '2026-12-23 — Studio plan'], '2026-12-24', '2026-12-24 — Studio plan'],
  [['Studio: 2026-12-22 — glazing', 'Studio: 2026-12-23 — firing'], '2026-12-24', 'Studio: 2026-12-24'],
  [['Old style', 'Studio 2026-12-22', 'Studio 2026-12-23'], '2026-12-24', 'Studio 2026-12-24'],
  [['Top 12 for today', 'Top 12 for today'], '2027-01-04', 'Top 12 for today'],
  [['Day 42 — Tuesday', 'Day 43 — Wednesday'], '2026-12-28', 'Day 48 — Monday'],
  [['Standup #7', 'Standup #8'], '2026-12-28', 'Standup #9'],
  [
    ['2026-12-22: 10 days to launch', '2026-12-23: 9 days to launch'],
    '2026-12-26',
    '2026-12-26: 6 days to launch',
  ],
  [['2026-12-22 — 4 meetings', '2026-12-23 — 2 meetings'], '2026-12-24', '2026-12-24'],
  [['Plan | 2026-12-22', 'Plan — 2026-12-23 (Wednesday)'], '2026-12-24', 'Plan — 2026-12-24 (Thursday)'],
  [['Fog', 'Rain'], '2026-12-24', '2026-12-24'],
])('after the titles %j, that of %s is "%s"', (titles, day, expected) => {
  expect(titleAfter(titles, day)).toBe(`# ${expected}\n`);
});

test('a counter in the name moves on, by the calendar or by the file as it did before', () => {
  const days = { '2026-12-22-day-42.md': '', '2026-12-23-day-43.md': '' };
  expect(next(days, '2026-12-24').path).toBe('2026-12-24-day-44.md');
  expect(next(days, '2027-01-02').path).toBe('2027-01-02-day-53.md');
  const workdays = { '008-2026-12-18.md': '', '009-2026-12-21.md': '' };
  expect(next(workdays, '2026-12-24').path).toBe('010-2026-12-24.md');
});

test('front matter keeps what is constant, moves what follows the day, and empties the rest', () => {
  const plan = (day, mood) =>
    `---\r\ntype: daily\r\ndate: "2026-12-${day}"\r\ncreated: 2026-12-${day}T07:${day}:00\r\nmonth: 2026-12\r\n` +
    `since: 2026-01-05\r\nprevious: "[[2026-12-${day - 1}]]"\r\nmood: ${mood}\r\nstatus: done\r\n` +
    `tags:\r\n  - studio\r\ntodos:\r\n  - content: Sweep\r\n---\r\n\r\n# Studio\r\n\r\n- [ ] Water the ferns\r\n`;
  expect(
    next({ '2026-12-22.md': plan(22, 'calm'), '2026-12-23.md': plan(23, 'tired') }, '2027-01-04').text,
  ).toBe(
    '---\ntype: daily\ndate: "2027-01-04"\ncreated: 2027-01-04\nmonth: 2027-01\nsince: 2026-01-05\n' +
      'previous: "[[2027-01-03]]"\nmood:\nstatus:\ntags:\n  - studio\ntodos:\n---\n\n# Studio\n',
  );
});

test('one plan gives its kind and its date, and a series with no title gets none', () => {
  const text = '---\ntype: daily\ndate: 2026-12-23\nmood: calm\n---\n## Tasks\n';
  expect(next({ '2026-12-23.md': text }, '2026-12-24').text).toBe(
    '---\ntype: daily\ndate: 2026-12-24\nmood:\n---\n',
  );
});

test('a dated folder that the days share stays, and a title may stand below a line of links', () => {
  const plan = (day) => [`trip-2026-12-23/2026-12-${day}.md`, `[[Home]]\n\n# Trip ${day}.12.2026\n`];
  expect(next(Object.fromEntries([plan(22), plan(23)]), '2026-12-24')).toEqual({
    path: 'trip-2026-12-23/2026-12-24.md',
    text: '# Trip 24.12.2026\n',
  });
});
