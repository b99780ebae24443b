import { expect, it } from 'vitest';
import { parsePlan } from '../../../../shared/plan/index';
import { plainText } from '../../../../shared/plan/rich';
import { toRuns } from './rows';

function rowsOf(content) {
  const [section] = parsePlan(`## Schedule\n\n${content}\n`).sections;
  return toRuns(section.content, (line) => !!line.when)
    .flatMap((run) => run.rows ?? [])
    .map(({ time, lead, facts }) => [plainText(time), plainText(lead), ...facts.map(({ name }) => name)]);
}

it('lifts a leading time into its own column, and leaves one in mid-sentence', () => {
  expect(rowsOf('- 09:30 — Standup\n- **14:00** Review\n- Lunch at 12:30')).toEqual([
    ['09:30', 'Standup'],
    ['14:00', 'Review'],
    ['', 'Lunch at 12:30'],
  ]);
});

it('finds the time in any column of a table, and names the other cells', () => {
  const table = '| Event | Time | Room |\n|---|---|---|\n| Standup | 09:30 | Attic |';
  expect(rowsOf(table)).toEqual([['09:30', 'Standup', 'Room']]);
});
