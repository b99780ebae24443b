import { describe, expect, test } from 'vitest';
import { applyIntent } from '../patch/index';
import { parsePlan } from './index';
import { disagreements, loadCases, mistyped } from './testing/cases';

const at = '2026-04-29T11:14:00-04:00';

describe.each(loadCases())('$name', ({ text, path, want }) => {
  test('reads as expected', () => {
    const plan = parsePlan(text, { path });
    if ('date' in want) expect(plan.date).toBe(want.date);
    expect(mistyped(plan, want)).toEqual([]);
    expect(disagreements(plan, want)).toEqual([]);
  });

  if (want.tick)
    test('a tick changes what is expected', () => {
      const { id } = parsePlan(text, { path }).tasks[want.tick.task];
      const [from, to] = want.tick.change;
      expect(applyIntent(text, { type: 'done', id }, { at, path }).text).toBe(text.replace(from, () => to));
    });
});
