import { expect, test } from 'vitest';
import { hunksBetween } from './hunks';

test('numbers the changed lines, and marks the words that differ', () => {
  const [lines] = hunksBetween('a\nb\nc\n- [ ] Call the bank\n', 'a\nb\nc\n- [x] Call the bank\nnew\n');
  expect(lines.map(({ kind, number }) => `${kind} ${number}`)).toEqual([
    'same 2',
    'same 3',
    'removed 4',
    'added 4',
    'added 5',
  ]);
  expect(lines[3].parts.filter(({ differs }) => differs)).toEqual([{ text: 'x', differs: true }]);
});

test('line ends make no difference', () => {
  expect(hunksBetween('a\r\nb', 'a\nb\n')).toEqual([]);
});

test('gives up on texts with thousands of different lines', () => {
  expect(hunksBetween('a\n'.repeat(1_500), 'b\n'.repeat(1_500))).toBeNull();
});
