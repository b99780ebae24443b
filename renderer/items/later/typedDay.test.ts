import { expect, test } from 'vitest';
import { dayAfter } from './typedDay';

test.each([
  ['tomorrow', '2026-12-26'],
  ['mon', '2026-12-28'],
  ['Fri', '2027-01-01'],
  ['3 Jan', '2027-01-03'],
  ['jan 3', '2027-01-03'],
  ['in 2 weeks', '2027-01-08'],
  [' 2027-02-01 ', '2027-02-01'],
  ['today', null],
  ['yesterday', null],
  ['2027-02-30', null],
  ['whenever', null],
])('on Friday 25 December 2026, %j is %s', (words, day) => {
  expect(dayAfter('2026-12-25', words)).toBe(day);
});
