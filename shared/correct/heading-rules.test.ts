import { expect, test } from 'vitest';
import { readItems } from '../plan/read';
import { withCorrections } from './asked';
import { correctionFor } from './index';

const ALWAYS = { as: 'task', always: true };
const planWith = (heading) => `# Plan\n\n## ${heading}\n\n- Basil\n- Chives\n\n## Weather\n\nDry.\n`;
const tasksIn = (text, change) => readItems(text, withCorrections({}, change)).tasks.map(({ text }) => text);

test.each([
  [3, 'Greenhouse', ['Tomatoes', 'Mint']],
  [10, 'Pond', ['Lilies', 'Reeds']],
])('a rule that is asked for on the heading at line %i is for %s', (line, about, tasks) => {
  const text =
    '# Plan\n\n## Greenhouse\n\n- Tomatoes\n- Mint\n\n## Garden\n\n### Pond\n\n- Lilies\n- Reeds\n';
  const change = correctionFor(text, {}, { line, ...ALWAYS });
  expect([change.about, tasksIn(text, change)]).toEqual([about, tasks]);
});

test.each([
  ['Greenhouse, Thursday 24 December', 'Greenhouse, Friday 1 January', true],
  ['Greenhouse (Thu)', 'Greenhouse (Fri)', true],
  ['Gewächshaus, Donnerstag, 24. Dezember', 'Gewächshaus, Freitag, 25. Dezember', true],
  ['Thursday 24 December', 'Friday 25 December', true],
  ['2026-12-24', '2026-12-25', true],
  ['Greenhouse, Thursday', 'Pond, Thursday', false],
  ['Monday', 'Tuesday', false],
])('whether a rule under %j reaches %j is %s', (first, later, reaches) => {
  const change = correctionFor(planWith(first), {}, { line: 5, ...ALWAYS });
  expect(tasksIn(planWith(first), change)).toEqual(['Basil', 'Chives']);
  expect(tasksIn(planWith(later), change)).toEqual(reaches ? ['Basil', 'Chives'] : []);
});

test('a rule that was stored with its date reaches other days, and can be forgotten there', () => {
  const add = [{ as: 'task', type: 'task', heading: 'greenhouse thursday december' }];
  const text = planWith('Greenhouse, Friday 25 December');
  expect(tasksIn(text, { add })).toEqual(['Basil', 'Chives']);
  const { drop } = correctionFor(text, withCorrections({}, { add }), { line: 5, as: 'auto', always: true });
  expect(drop).toEqual(add);
});
