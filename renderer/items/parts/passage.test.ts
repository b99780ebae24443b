import { expect, test } from 'vitest';
import { findPassage } from './passage';

const TEXT = `## Notes

1. Read [the brief](https://example.com/brief) today
- 09:00 — Call Ana

The van is late, and the driver
does not answer.
**Why:** snow

| Who | What |
| Ana | Keys |
Call Ana about the van`;

test.each([
  ['Read the brief today', 3, 3],
  ['Call Ana', 4, 4],
  ['The van is late, and the driver does not answer.', 6, 7],
  ['Why: snow', 8, 8],
  ['AnaKeys', 11, 11],
  ['Call Ana about the van', 12, 12],
])('"%s" on screen is traced to its lines', (shown, line, endLine) => {
  expect(findPassage(TEXT, shown, { line: 1, endLine: 12 })).toEqual({ line, endLine });
});

test('words that are not in those lines, and no words at all, are traced to nothing', () => {
  expect(findPassage(TEXT, 'Why: snow', { line: 1, endLine: 4 })).toBeNull();
  expect(findPassage(TEXT, ' · ', { line: 1, endLine: 12 })).toBeNull();
});
