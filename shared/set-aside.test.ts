import { expect, test } from 'vitest';
import { DISMISSED, pilesOf } from './set-aside';

const ROWS = [
  { key: 'old', days: 20, idle: 8 },
  { key: 'last week', days: 1, idle: 6 },
  { key: 'yesterday', days: 1, idle: 1 },
  { key: 'all week', days: 5, idle: 1 },
];

const keysOf = (setAside) =>
  Object.values(pilesOf(ROWS, setAside, '2026-03-10')).map((pile) => pile.map(({ key }) => key));

test('what is recent and often repeated comes first, and the stale is folded', () => {
  expect(keysOf({})).toEqual([['all week', 'yesterday', 'last week'], ['old'], []]);
});

test('a snoozed row is back on its day however old it is, and a dismissed one never', () => {
  const piles = keysOf({ old: '2026-03-10', yesterday: '2026-03-11', 'all week': DISMISSED });
  expect(piles).toEqual([['old', 'last week'], [], ['all week', 'yesterday']]);
});
