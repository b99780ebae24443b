import { expect, test } from 'vitest';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { applyIntent } from './index';

// Each test is an invented file in the shape of a public report on a neighbouring tool.

const at = '2026-04-29T11:14:00-04:00';
const BOARD = '---\nkanban-plugin: board\n---\n\n';
const SETTINGS = '\n%% kanban:settings\n```\n{"kanban-plugin":"board"}\n```\n%%\n';

test.each([
  [
    'Obsidian Tasks 2890',
    'a.md',
    ' > [!note]+ May\n >> [!tip]+ Yard\n >>> [!todo]+ Jobs\n >>> Soon\n >>> - [ ] Rake\n >>> - [x] Mow\n',
    ['Rake', 'Mow'],
  ],
  ['Obsidian Tasks 3061', 'a.md', 'Yard\n\tBack half\n\t- [ ] Rake\n', ['Rake']],
  [
    'spec-kit-copilot 25',
    'tasks.md',
    '- [ ] T001 Rake\n\n~~~\n- [ ] T000 Sample\n~~~\n\n  ```\n  [NEEDS CLARIFICATION: sample?]\n  ```\n',
    ['T001 Rake'],
  ],
  [
    'OpenSpec 1485',
    'openspec/changes/a/tasks.md',
    '## 1. Yard\n- [x] 1.1 Mow\n  - [ ] 1.1.1 Rake\n',
    ['1.1 Mow', '1.1.1 Rake'],
  ],
  [
    'OpenSpec 1861',
    'openspec/changes/a/tasks.md',
    '## 1. Yard\n1) [ ] 1.1 Mow\n+ [ ] 1.2 Rake\n-[ ] 1.3 Weed\n',
    ['1.1 Mow', '1.2 Rake', '1.3 Weed'],
  ],
  [
    'OpenSpec 1761',
    'openspec/changes/a/tasks.md',
    '## 1. Yard\n- [D] 1.1 Mow\n- [~] 1.2 Rake\n',
    ['1.1 Mow', '1.2 Rake'],
  ],
  [
    'Obsidian Kanban 946',
    'a.md',
    `${BOARD}## Yard\n\n- [ ] > [!todo]+<br>> - [ ] Mow<br>> - [ ] Rake\n`,
    ['> [!todo]+', 'Mow', 'Rake'],
  ],
  [
    'Obsidian Kanban 932',
    'a.md',
    `${BOARD}## Yard\n\n- [ ] Jobs:\n\t\n\t- [ ] Mow\n\t- [ ] Rake\n${SETTINGS}`,
    ['Jobs:', 'Mow', 'Rake'],
  ],
  ['Logseq 4387', 'pages/yard.md', '### TODO Rake\n', ['Rake']],
  [
    'Logseq 3823',
    'pages/yard.md',
    '- TODO Rake\n  :LOGBOOK:\n  * State "DONE" from "TODO" [2026-04-20 Mon 12:18]\n  :END:\n',
    ['Rake'],
  ],
])('%s: every task is found, and each takes a tick', (_, path, text, expected) => {
  const items = itemsOf(readItems(text, { path }));
  expect(items.map((item) => item.text)).toEqual(expected);
  for (const { id } of items) {
    const { plan } = applyIntent(text, { type: 'done', id }, { at, path });
    expect(plan.tasks.map((task) => task.done)).toEqual(items.map((item) => item.done || item.id === id));
  }
});

test.each([
  [
    'Obsidian Tasks 1768',
    'a.md',
    '> [!note]\n> - [x] Mow ✅ 2026-04-01\n> - [ ] Rake 🔁 every day 📅 2026-04-29\n',
    '> [!note]\n> - [x] Mow ✅ 2026-04-01\n> - [ ] Rake 🔁 every day 📅 2026-04-30\n> - [x] Rake 🔁 every day 📅 2026-04-29 ✅ 2026-04-29\n',
  ],
  [
    'Obsidian Tasks 580',
    'a.md',
    '- [ ] Rake 🔄 every day 📅 2026-04-29\n',
    '- [ ] Rake 🔄 every day 📅 2026-04-30\n- [x] Rake 🔄 every day 📅 2026-04-29\n',
  ],
  [
    'Logseq 10311',
    'pages/yard.md',
    '- TODO Rake\n  Start at the gate.\n  SCHEDULED: <2026-04-29 Wed +1w>\n',
    '- TODO Rake\n  Start at the gate.\n  SCHEDULED: <2026-05-06 Wed +1w>\n',
  ],
])('%s: a tick keeps the series going', (_, path, text, expected) => {
  const { id } = readItems(text, { path }).tasks.at(-1);
  expect(applyIntent(text, { type: 'done', id }, { at, path }).text).toBe(expected);
});

test("Obsidian Kanban 647: a card's date is its due date, and none of its words", () => {
  expect(readItems(`${BOARD}## Yard\n\n- [ ] Rake @{2026-05-01} #leaves\n`).tasks).toMatchObject([
    { text: 'Rake #leaves', due: '2026-05-01' },
  ]);
});

test('Obsidian Kanban 354: a task that is added from outside becomes a card on the board', () => {
  const text = `${BOARD}## To do\n\n- [ ] Mow\n\n***\n\n## Archive\n\n- [ ] Sow\n- [ ] Dig\n${SETTINGS}`;
  expect(applyIntent(text, { type: 'add', text: 'Rake' }, { at }).text).toBe(
    text.replace('Mow\n', 'Mow\n- [ ] Rake\n'),
  );
});
