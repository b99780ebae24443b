import { expect, test } from 'vitest';
import { findItem } from '../plan/items';
import { readItems } from '../plan/read';
import { applyIntent } from './index';

const at = '2026-04-29T11:14:00-04:00';
const later = (text, until, id = readItems(text).tasks[0].id) =>
  applyIntent(text, { type: 'set', state: 'deferred', until, id }, { at });

test.each([
  ['- [ ] Oil the gate ^oil\n', '- [>] Oil the gate (not before 2026-05-04) ^oil\n'],
  [
    '- [ ] Oil the gate\r\n  - [ ] Buy oil\r\n',
    '- [>] Oil the gate (not before 2026-05-04)\r\n  - [ ] Buy oil\r\n',
  ],
  ['- [ ] Oil<br>- [ ] Buy oil\n', '- [>] Oil (not before 2026-05-04)<br>- [ ] Buy oil\n'],
  [
    '## Tasks\n\n1. Oil the gate\n',
    '## Tasks\n\n1. Oil the gate ⏩ **DEFERRED 11:14 EDT** (not before 2026-05-04)\n',
  ],
  [
    '| Task | Status |\n| - | - |\n| Oil the gate | Open |\n',
    '| Task | Status |\n| - | - |\n| Oil the gate (not before 2026-05-04) | Deferred |\n',
  ],
  [
    '## Tasks\n\n### [ ] Oil the gate\n\nIt squeaks.\n',
    '## Tasks\n\n### [>] Oil the gate (not before 2026-05-04)\n\nIt squeaks.\n',
  ],
  ['- [ ] Oil the gate 📅 2026-05-09\n', '- [>] Oil the gate 📅 2026-05-09 ⏳ 2026-05-04\n'],
  [
    '- [ ] Oil the gate\n- [ ] Mow [due:: 2026-05-09]\n',
    '- [>] Oil the gate  [scheduled:: 2026-05-04]\n- [ ] Mow [due:: 2026-05-09]\n',
  ],
  ['- Yard\n\t- TODO Oil the gate\n', '- Yard\n\t- WAITING Oil the gate\n\t  SCHEDULED: <2026-05-04 Mon>\n'],
  ['- TODO Oil\n  SCHEDULED: <2026-04-29 Wed +1w>\n', '- WAITING Oil\n  SCHEDULED: <2026-05-04 Mon +1w>\n'],
])('%j is put off in its own dialect, put off again, and brought back to the byte', (text, expected) => {
  const [task] = readItems(text).tasks;
  const first = later(text, '2026-05-04');
  expect(first.text).toBe(expected);
  expect(findItem(first.plan, task).item).toMatchObject({ text: task.text, state: 'deferred' });
  const second = later(first.text, '2026-05-11', task.id);
  expect(second.text).toBe(expected.replace('05-04', '05-11'));
  expect(applyIntent(second.text, second.inverse, { at }).text).toBe(first.text);
  expect(applyIntent(first.text, first.inverse, { at }).text).toBe(text);
});

test('a task keeps its id under our own day, and loses that day when it is opened again', () => {
  const text = '- [ ] Oil the gate\n';
  const { id } = readItems(text).tasks[0];
  const putOff = later(text, '2026-05-04');
  expect(putOff).toMatchObject({ target: { id }, label: 'Put off "Oil the gate" until 2026-05-04' });
  expect(applyIntent(putOff.text, { type: 'set', state: 'open', id }, { at }).text).toBe(text);
});

test('a day that does not exist is refused', () => {
  expect(later('- [ ] Oil\n', '2026-02-30').message).toContain('is not a day');
});
