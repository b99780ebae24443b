import { expect, it } from 'vitest';
import { parsePlan } from '../../../../shared/plan/index';
import { timesOfTheDay } from './today';

it('runs on through the afternoon, and stops where the clock starts again', () => {
  const text =
    '## Schedule\n\n### Morning\n\n- 09:00 a\n\n### Afternoon\n\n- 14:00 b\n\n### Friday\n\n- 10:00 c\n';
  expect(timesOfTheDay(parsePlan(text).sections).map(({ start }) => start / 60)).toEqual([9, 14]);
});
