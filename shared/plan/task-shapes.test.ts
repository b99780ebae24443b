import { expect, test } from 'vitest';
import { readItems } from './read';
import { TASK_SHAPES } from './testing/task-shapes';

test.each(TASK_SHAPES)('$name', ({ text, path, lines }) => {
  expect(readItems(text, { path }).tasks.map(({ line }) => line)).toEqual(lines);
});
