import fc from 'fast-check';
import { expect, it } from 'vitest';
import { share } from './share';

const task = (id, line, done = false) => ({ id, line, done, title: [{ tag: 'strong', children: [id] }] });

it('keeps the items that only moved, and the unchanged parts of one that changed', () => {
  const previous = { tasks: [task('a', 1), task('b', 2)] };
  const next = share(previous, { tasks: [task('new', 1), task('a', 2), task('b', 3, true)] });
  expect(next.tasks[1]).toBe(previous.tasks[0]);
  expect(next.tasks[2].done).toBe(true);
  expect(next.tasks[2].title).toBe(previous.tasks[1].title);
});

it('takes a new line for a warning, which has nothing else to be known by', () => {
  expect(share([{ line: 1, message: 'x' }], [{ line: 2, message: 'x' }])).toEqual([
    { line: 2, message: 'x' },
  ]);
});

it('always equals the new value, and is the old one when nothing changed', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', null, undefined),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('id', 'x', 'y'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, value, (previous, next) => {
      expect(share(previous, next)).toStrictEqual(next);
    }),
    { seed: 7, numRuns: 2000 },
  );
  const plan = { tasks: [task('a', 1)], warnings: [] };
  expect(share(plan, structuredClone(plan))).toBe(plan);
});
