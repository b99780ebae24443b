import { expect, test } from 'vitest';
import { kills, killsInMoves } from '../../../e2e/stress/kills';
import { race, STYLES } from '../../../e2e/stress/race';
import { shuffle } from '../../../e2e/stress/shuffle';

test.each(STYLES)('nothing is lost beside an agent that writes by %s', async (style) => {
  const tally = await race(style, 60, 'short');
  expect(tally).toMatchObject({ actions: 60, agentLinesLost: 0, clicksLostUnreported: 0, corruptFiles: 0 });
  expect(tally.agentLines).toBeGreaterThan(0);
});

test('a process killed as it writes leaves the plan whole and the lock free', async () => {
  expect(await kills(4, 'short')).toMatchObject({
    kills: 4,
    clicksLostUnreported: 0,
    corruptFiles: 0,
    strayFiles: 0,
  });
});

test.each(STYLES)('no move, reorder or note is lost beside an agent that writes by %s', async (style) => {
  const tally = await shuffle(style, 12, 'short');
  expect(tally).toMatchObject({ actions: 12, agentLinesLost: 0, clicksLostUnreported: 0, corruptFiles: 0 });
  expect(tally.agentLines).toBeGreaterThan(0);
});

test('a process killed as it moves tasks leaves each in one plan', async () => {
  const sound = { clicksLostUnreported: 0, corruptFiles: 0, falseAlarms: 0 };
  expect(await killsInMoves(3, 'short')).toMatchObject({ kills: 3, ...sound });
});
