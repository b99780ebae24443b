import { expect, test } from 'vitest';
import { readItems } from '../plan/read';
import { carriedOf } from './carried-task';
import { applyIntent } from './index';

const options = { at: '2026-12-24T09:00:00+00:00' };
const LIST = '## Tasks\n\n- [ ] Water the ferns\n';
const HEADER = '## Tasks\n\n| Task | Owner | Due | Status |\n|---|---|---|---|\n';
const GLAZE = `${HEADER}| Order the glaze | Odile | 2026-12-30 | Open |\n`;

/** What carrying the first task of one plan adds to another. The write must undo to the byte. */
function added(from, to = LIST) {
  const [task] = readItems(from).tasks;
  const { markdown = task.text, details } = carriedOf(task, from.split('\n'));
  const result = applyIntent(to, { type: 'add', text: markdown, details }, options);
  expect(result.message).toBeUndefined();
  expect(applyIntent(result.text, result.inverse, options).text).toBe(to);
  return result.text.replace(to, '');
}

test.each([
  '- [ ] Call the plumber\n  Ask about the back sink first\n',
  '- [ ] **Call the plumber**\n  Ask about the sink.\n  Then the tap.\n  - [ ] Find the number\n',
  '- [ ] Call the plumber 📅 2026-12-30 @odile\n  Ask about the back sink first\n',
  '- [ ] Call the plumber\n  Owner: Odile\n  Due: Friday\n',
  '- [ ] Call the plumber\n\n  ```sh\n  ring 555\n  ```\n',
])('%j is carried as it was written', (task) => {
  expect(added(`## Next steps\n\n${task}`)).toBe(task);
});

test('a wrapped title is one line, and the sentence after it stays a detail', () => {
  expect(added('## Tasks\n\n- [ ] Call the plumber\n  about the sink\n  Ask for Bram\n')).toBe(
    '- [ ] Call the plumber about the sink\n  Ask for Bram\n',
  );
});

test('a task in a quote leaves the quote behind', () => {
  expect(added('## Tasks\n\n> - [ ] Call the plumber\n>   Ask for Bram\n')).toBe(
    '- [ ] Call the plumber\n  Ask for Bram\n',
  );
});

test('a row keeps its owner and due date in a list', () => {
  expect(added(GLAZE)).toBe('- [ ] Order the glaze\n  - Owner: Odile\n  - Due: 2026-12-30\n');
  expect(readItems(LIST + added(GLAZE)).tasks).toHaveLength(2);
});

test('a row leaves its number, its box and its empty cells, and keeps a status that says something', () => {
  const table = '## Tasks\n\n| # | Done | Task | Who | Status |\n|-|-|-|-|-|\n';
  expect(added(`${table}| 1 | [ ] | Fire A \\| B | — | Blocked on clay |\n`)).toBe(
    '- [ ] Fire A | B\n  - Status: Blocked on clay\n',
  );
});

test('a row joins a table that has its columns, in any order', () => {
  const today =
    '## Tasks\n\n| Due | Task | Owner | Status |\n|-|-|-|-|\n| Friday | Sweep the room | Bram | Open |\n';
  expect(added(GLAZE, today)).toBe('| 2026-12-30 | Order the glaze | Odile |  |\n');
});

test('a row loses nothing to a table that lacks a column', () => {
  const today = '## Tasks\n\n| Task | Status |\n|-|-|\n| Sweep the room | Open |\n';
  expect(added(GLAZE, today)).toContain('- [ ] Order the glaze\n  - Owner: Odile\n  - Due: 2026-12-30\n');
});
