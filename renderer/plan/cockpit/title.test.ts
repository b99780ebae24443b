import { expect, test } from 'vitest';
import { titleBesidesDate } from './title';

test.each([
  ['Daily plan — Wednesday, April 29, 2026', 'Daily plan'],
  ['2026-04-29 (Wed) — Release day', 'Release day'],
  ['Standup (29th Apr)', 'Standup'],
  ['Harbour — 2026/4/29 — Morning', 'Harbour — Morning'],
  ['Daily Plan: 2026-04-29 Wednesday', 'Daily Plan'],
  ['Wed 29 April', ''],
])('"%s" is "%s" under its date', (title, rest) => {
  expect(titleBesidesDate(title, '2026-04-29')).toBe(rest);
});

test.each([
  'Plan for April 29',
  'April 29 launch review',
  'Sprint, April 29–30',
  'Sprint, 27-29 April',
  'Looking back: April 29, 2025',
  'Plan — April 28',
  'Wednesday',
])('"%s" stays whole', (title) => {
  expect(titleBesidesDate(title, '2026-04-29')).toBe(title);
});
