import { expect, test } from 'vitest';
import { kills } from '../../../e2e/stress/kills';
import { race, STYLES } from '../../../e2e/stress/race';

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
