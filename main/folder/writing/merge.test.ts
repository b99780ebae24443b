import { expect, test } from 'vitest';
import { mergeLines } from './merge';

test.each([
  ['changes in different places', 'a\nb\nc\n', 'A\nb\nc\n', 'a\nb\nc\nd\n', 'A\nb\nc\nd\n'],
  ['a removal', 'a\nb\nc\n', 'A\nb\nc\n', 'a\nb\n', 'A\nb\n'],
  ['both versions of a line', 'a\n', 'b\n', 'c\n', 'b\nc\n'],
  ['the same addition once', 'a\n', 'a\nb\nc\n', 'a\nc\n', 'a\nb\nc\n'],
  ['last lines apart', 'a\r\n', 'a\r\nb', 'a\r\nc', 'a\r\nb\r\nc'],
])('keeps %s', (_, base, ours, theirs, merged) => {
  expect(mergeLines(base, ours, theirs)).toBe(merged);
});
