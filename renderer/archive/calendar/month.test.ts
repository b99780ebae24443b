import { expect, test } from 'vitest';
import { firstWeekdayOf, moveCursor, weeksAround } from './month';

test('a month starts in the week of its first day, across a change of the clocks', () => {
  const weeks = weeksAround('2026-03-18', 1);
  expect([weeks[0][0], weeks[0][6], weeks[5][1]]).toEqual(['2026-02-23', '2026-03-01', '2026-03-31']);
  expect(weeksAround('2026-03-18', 0).map(([first]) => first.slice(8))).toEqual([
    '01',
    '08',
    '15',
    '22',
    '29',
  ]);
});

test.each([
  ['2026-03-01', 'ArrowLeft', '2026-02-28'],
  ['2026-12-28', 'ArrowDown', '2027-01-04'],
  ['2026-03-04', 'Home', '2026-03-02'],
  ['2026-03-04', 'End', '2026-03-08'],
  ['2024-03-31', 'PageUp', '2024-02-29'],
  ['2026-12-15', 'PageDown', '2027-01-15'],
  ['2026-03-04', 'j', null],
])('from %s, %s goes to %s', (day, key, expected) => {
  expect(moveCursor(day, key, 1)).toBe(expected);
});

test('the week starts where the user’s country starts it', () => {
  expect(['en-US', 'de-DE'].map(firstWeekdayOf)).toEqual([0, 1]);
});
