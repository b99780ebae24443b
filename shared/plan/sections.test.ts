import { expect, test } from 'vitest';
import { parsePlan } from './index';
import { kindsIn } from './testing/summary';
import { topBlocksOf } from './markdown/schedule';

test.each([
  [
    'underlined headings',
    'Plan\n====\n\nTasks\n-----\n* a\n\nWaiting on\n---\n* b',
    ['Tasks: tasks', 'Waiting on: waiting'],
  ],
  [
    'banners and labels',
    '📋 DAILY PLAN\n\nPRIORITIES\n1) a\n\n📅 Schedule\n09:00 Gym\n\nWaiting on:\n- Bo',
    ['PRIORITIES: tasks', '📅 Schedule: calendar', 'Waiting on: waiting'],
  ],
  [
    'times make a calendar',
    '## Zig\n- 9:00 a\n- 10:30 b\n## Today\n- **11am** c\n- 2 PM d',
    ['Zig: calendar', 'Today: calendar'],
  ],
  ['boxes make tasks, and a wrapper follows', '## Zig\n### Zag\n- [ ] a', ['Zig: tasks', 'Zag: tasks']],
  [
    'subsections inherit',
    '## Waiting on\n### Urgent\n- a\n## Weather\n### Today\n- Sun',
    ['Waiting on: waiting', 'Urgent: waiting', 'Weather: briefing', 'Today: briefing'],
  ],
  ['nor is a title at a lower level', '### Plan for today\n#### Zig\n- a', ['Zig: other']],
  [
    'what is about the tasks is not of them',
    '# Tasks\n## Finance\n- Rent\n## Board rules\n- Three at most\n## Activity log\n- Paid\n## For Ros\n1. Keep it?',
    ['Tasks: tasks', 'Finance: tasks', 'Board rules: other', 'Activity log: briefing', 'For Ros: decisions'],
  ],
  ['a title is not inherited', '# Daily action plan\n## Zig\n- a', ['Zig: other']],
  [
    '"Decisions" is what its content makes it',
    '## Decisions\n- Use X\n## Questions\n- Why?',
    ['Decisions: briefing', 'Questions: decisions'],
  ],
  ['labelled facts are a briefing', '## Zig\n- Up: 4\n- Down: 2', ['Zig: briefing']],
])('%s', (_, text, kinds) => expect(kindsIn(text)).toEqual(kinds));

test("a contract's words outrank the built-in ones and the content", () => {
  const contract = { vocabulary: { tasks: ['Sourdough log'], other: ['Schedule'] } };
  expect(kindsIn('## 🍞 Sourdough Log 3\n- Feed\n## Schedule\n- 9:00 a', { contract })).toEqual([
    '🍞 Sourdough Log 3: tasks',
    'Schedule: other',
  ]);
});

test('a section ends where its last subsection does', () => {
  const { sections } = parsePlan('## A\n### B\ntext\n## C\ntext\n');
  expect(sections.map(({ line, endLine }) => [line, endLine])).toEqual([
    [1, 3],
    [2, 3],
    [4, 5],
  ]);
});

test.each([
  ['- **9:00–9:30 AM** Standup', [[540, 570]]],
  ['- 11:30-1 pm Lunch', [[690, 780]]],
  [
    '- 11:00 Dentist\n- 1:30 Review',
    [
      [660, null],
      [810, null],
    ],
  ],
  [
    '- 14h30 Appel\n- 午後3時 来客',
    [
      [870, null],
      [900, null],
    ],
  ],
  ['| Time | What |\n|-|-|\n| 9am | A |\n| All day | B |', [[540, null]]],
  ['- 3 calls\n- 2h of writing\n- $10.50 lunch', []],
])('the times in %j', (text, times) => {
  const [{ content }] = parsePlan(`## Schedule\n${text}`).sections;
  expect(topBlocksOf(content).flatMap(({ when }) => (when ? [[when.start, when.end]] : []))).toEqual(times);
});

test.each([
  [
    '- Bo (asked Monday)\n- Al, since Apr 8\n- Cy (3d)\n- Di, due Friday',
    ['2026-04-27', '2026-04-08', '2026-04-26', undefined],
  ],
  [
    '- Bo (asked 4/15)\n- Al (asked 15/4)\n- Cy (sent 12/30)\n- Di (asked 15.4.)\n- Ed (asked 4/9)',
    ['2026-04-15', '2026-04-15', '2025-12-30', '2026-04-15', '2026-04-09'],
  ],
  // The first may be in March or in April, and the second has not come.
  ['- Bo (asked 3/4)\n- Al (asked 5/15)', [undefined, undefined]],
  ['| Who | Since |\n|-|-|\n| Bo | yesterday |\n| Al | Dec 30 |', ['2026-04-28', '2025-12-30']],
])('the waits in %j', (text, days) => {
  const [{ content }] = parsePlan(`## Waiting on\n${text}`, { path: '2026-04-29.md' }).sections;
  expect(topBlocksOf(content).map(({ since }) => since)).toEqual(days);
});
