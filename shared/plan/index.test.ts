import { expect, test } from 'vitest';
import { parsePlan } from './index';

test.each([
  ['notes/20260304.md', '', '2026-03-04'],
  ['2026_03_04-am.md', '', '2026-03-04'],
  ['2026-03-04/plan.md', '', '2026-03-04'],
  ['2026-03/04.md', '', '2026-03-04'],
  ['plan-4-march-2026.md', '', '2026-03-04'],
  ['04.03.2026.md', '', '2026-03-04'],
  ['25-03-2026.md', '', '2026-03-25'],
  ['03-04-2026.md', '', null],
  ['2026-02-30.md', '', null],
  ['2026-03-04.md', '# Plan for 2026-03-05', '2026-03-04'],
  ['a.md', '---\ndate: "2026-03-04T08:00"\n---', '2026-03-04'],
  ['a.md', '# 2026年3月4日の予定', '2026-03-04'],
  ['a.md', '# Plan del 4 de marzo de 2026', '2026-03-04'],
  ['a.md', '# Brief\n\n**Date:** 4 March 2026', '2026-03-04'],
  ['a.md', '# Brief\n\n- [ ] Renew by 2026-03-04', null],
])('the date of %s holding %j', (path, text, date) => expect(parsePlan(text, { path }).date).toBe(date));

test.each([
  ['text\n\n##Tasks', 3, /no space/],
  ['## A\n\nKeep it short\n---', 4, /rule/],
  ['text\n```\nnever closed', 2, /never closed/],
  ['**To:** #a\n```\nx\n```sh\ny\n```\n```', 2, /own length/],
  ['```markdown\n# Plan\n```', 1, /wrapped/],
  ['---\na: [b\n---', 1, /not valid YAML/],
  ['---\ndate: 2026-03-04\n\n## Tasks', 1, /never closed/],
  ['##\u00a0Tasks', 1, /non-breaking/],
])('the repair of %j is reported', (text, line, message) => {
  expect(parsePlan(text).warnings).toEqual([{ line, message: expect.stringMatching(message) }]);
});

test('HTML is drawn only when it is known and bare', () => {
  const [{ children }] = parsePlan('<b>a</b><br><b onclick="x()">b</b><script>c</script>').intro;
  expect(children.map((node) => node.tag ?? node)).toEqual([
    'strong',
    'br',
    'literal',
    'b',
    'literal',
    'literal',
    'c',
    'literal',
  ]);
});

test.each([
  ['quotes', '> '.repeat(5000)],
  ['lists', '- '.repeat(5000) + 'x'],
  ['emphasis', '*a '.repeat(5000)],
])('absurdly nested %s are refused with the limit', (_, text) => {
  expect(() => parsePlan(`# Plan\n${text}`)).toThrow(/line 2 is nested past the limit/);
});
