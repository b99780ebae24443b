import { expect, test } from 'vitest';
import { indexed } from '../testing/plans';
import { SearchIndex } from './index';

function searchIn(files: Record<string, string>, query: string, plans = 10) {
  const index = new SearchIndex();
  for (const { path, openLines } of indexed(files)) index.add(path, files[path], openLines);
  return index.search(query, indexed(files), { plans, lines: 3 });
}

const markedIn = (text: string, query: string) =>
  searchIn({ 'a.md': text }, query).hits.flatMap(({ lines }) =>
    lines.flatMap(({ text, marks }) => marks.map((mark) => text.slice(...mark))),
  );

test.each([
  ['Renew the certificate', 'c', ['c']],
  ['Renew the certificate', 'CERT ren', ['Ren', 'cert']],
  ['Meet at the Café', 'cafe', ['Café']],
  ['Meet at the Cafe\u0301', 'café', ['Café']],
  ['Merge #2184 today', '#2184', ['2184']],
  ['明日の会議室を予約する', '会議室', ['会議室']],
  ['明日の会議室を予約する', '予', ['予']],
  ['準備下週的季度報告', '报告', []],
  ['準備下週的季度報告', '報告', ['報告']],
  ['내일 회의를 준비한다', '회의', ['회의']],
  ['新しいAPIの設計', 'api', ['API']],
  ['مراجعة العقد اليوم', 'العقد', ['العقد']],
  ['Fix getUserName', 'UserName', ['UserName']],
  ['Fix parseHTMLBody', 'body html', ['HTMLBody']],
  ['A concert', 'cert', []],
  ['Anything', '.* (', []],
])('in "%s", "%s" marks %j', (text, query, marked) => {
  expect(markedIn(text, query)).toEqual(marked);
});

test('a hit names its line and heading, whatever the line ends', () => {
  const text = '# Plan\r\n\r\n## Tasks\r\n\r\n- [ ] **Book** the `hall`\r\n';
  expect(searchIn({ '2026-03-04.md': text }, 'hall').hits).toMatchObject([
    { date: '2026-03-04', title: 'Plan', lines: [{ line: 5, heading: 'Tasks', text: 'Book the hall' }] },
  ]);
});

test('plans need every word; those with all on one line lead, then the newest', () => {
  const files = {
    '2026-03-01.md': 'Sign the lease',
    '2026-03-02.md': 'Sign the lease\n\nSign in',
    '2026-03-03.md': 'Sign in\n\nThe lease ends',
    '2026-03-04.md': 'Sign in',
  };
  const { total, hits } = searchIn(files, 'sign lease');
  expect(total).toBe(3);
  expect(hits.map(({ path, lines }) => [path, lines.length])).toEqual([
    ['2026-03-02.md', 1],
    ['2026-03-01.md', 1],
    ['2026-03-03.md', 2],
  ]);
  expect(searchIn(files, 'sign', 2)).toMatchObject({ total: 4, hits: { length: 2 } });
});

test('typing and deleting give what a fresh search gives', () => {
  const files = { '2026-03-01.md': 'Sign the lease', '2026-03-02.md': 'Sign the letter\n\nThe lease ends' };
  const index = new SearchIndex();
  for (const [path, text] of Object.entries(files)) index.add(path, text);
  for (const query of ['sign', 'sign le', 'sign lea', 'sign lease', 'sign le', '']) {
    expect(index.search(query, indexed(files), { plans: 10, lines: 3 })).toEqual(searchIn(files, query));
  }
});

test('a misspelling is forgiven only when nothing matches as typed', () => {
  expect(searchIn({ 'a.md': 'The certificate' }, 'certifcate')).toMatchObject({
    total: 1,
    approximate: true,
  });
  expect(searchIn({ 'a.md': 'lease', 'b.md': 'least' }, 'lease')).toMatchObject({
    total: 1,
    approximate: false,
  });
  expect(searchIn({ 'a.md': 'Ticket 21840' }, '21841').total).toBe(0);
});

test('a long line is cut around its match', () => {
  const [{ text, marks }] = searchIn(
    { 'a.md': `${'hay '.repeat(500)}needle ${'hay '.repeat(500)}` },
    'needle',
  ).hits[0].lines;
  expect(text).toMatch(/^….{200}…$/);
  expect(text.slice(...marks[0])).toBe('needle');
});

test('open items come first, in a plan and among plans, and a hit says how many lines it leaves out', () => {
  const files = {
    '2026-03-02.md': '- [x] Oil it',
    '2026-03-01.md': `${'- [x] Oil it\n'.repeat(4)}- [ ] Oil the gate`,
  };
  expect(searchIn(files, 'oil').hits).toMatchObject([
    {
      path: '2026-03-01.md',
      more: 2,
      lines: [{ line: 5, open: true }, { line: 1, open: false }, { line: 2 }],
    },
    { path: '2026-03-02.md', more: 0 },
  ]);
});
