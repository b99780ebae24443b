import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { runs } from '../plan/testing/plans';
import { TASK_STATES } from '../plan/types';
import { applyIntent } from './index';
import { nextDay } from './recurrence';
import { DIALECT_FILES } from './testing/dialects';

const at = '2026-04-29T11:14:00-04:00';

function act(text, path, index, action) {
  const { id } = itemsOf(readItems(text, { path }))[index];
  return applyIntent(text, { ...action, id }, { at, path });
}

function actionsFor(item) {
  const note = { type: 'note', text: 'Ask: is #2 "ready"?\nSoon' };
  if (item.type === 'decision') {
    const answers = [...item.options.map(({ key }) => key), 'Neither [yet] | ask', 'B) or so'];
    return [...answers.map((answer) => ({ type: 'decide', answer })), { type: 'undecide' }, note];
  }
  const states = TASK_STATES.filter((state) => !item.lacks?.includes(state));
  return [{ type: item.done ? 'undone' : 'done' }, ...states.map((state) => ({ type: 'set', state })), note];
}

const factsOf = ({ id, text, question, state, answer, notes, tags }) => [
  id,
  text,
  question,
  state,
  answer,
  notes,
  tags,
];

test.each(Object.entries(DIALECT_FILES))(
  'in a file of %s, each action works, changes no other item, and is undone to the byte',
  (_, files) => {
    const property = fc.property(files, fc.nat(), ({ path, text, count }, pick) => {
      const items = itemsOf(readItems(text, { path }));
      expect(items.filter(({ parentId }) => !parentId)).toHaveLength(count);
      const index = pick % items.length;
      for (const action of actionsFor(items[index])) {
        const result = act(text, path, index, action);
        expect([text, action, result.message]).toEqual([text, action, undefined]);
        const after = itemsOf(result.plan);
        const recurs = items[index].tags?.some(({ kind }) => kind === 'repeats') && !items[index].done;
        const own = recurs && after[index + 1]?.done && (action.state ?? action.type) === 'done' ? 2 : 1;
        expect(after.toSpliced(index, own).map(factsOf)).toEqual(items.toSpliced(index, 1).map(factsOf));
        expect(result.plan.warnings).toEqual([]);
        expect(applyIntent(result.text, result.inverse, { at, path }).text).toBe(text);
      }
    });
    fc.assert(property, { ...runs(30), endOnFailure: true });
  },
);

describe('docs/dialects.md', () => {
  const page = fs.readFileSync(new URL('../../docs/dialects.md', import.meta.url), 'utf8');
  const examples = [...page.matchAll(/<!-- (\S+), item (\d): (\w+) ?(.*) -->\s+```diff\r?\n([^]*?)```/g)];
  const side = (diff, other) =>
    diff.replace(new RegExp(`^[${other}].*\\r?\\n`, 'gm'), '').replace(/^[ +-]/gm, '');

  test('has no example that is not checked', () => {
    expect(examples).toHaveLength(page.split('```diff').length - 1);
  });

  test.each(examples.map((found) => found.slice(1)))(
    'shows %s, item %s, after %s',
    (path, item, type, words, diff) => {
      const action = {
        type,
        ...{ set: { state: words }, decide: { answer: words }, note: { text: words } }[type],
      };
      expect(act(side(diff, '+'), path, item - 1, action).text).toBe(side(diff, '-'));
    },
  );
});

test.each([
  ['.kiro/specs/door/tasks.md', '- [ ] 1. Sand', ['cancelled', 'deferred']],
  ['openspec/changes/door/tasks.md', '- [ ] 1.1 Sand', ['doing', 'cancelled', 'deferred']],
  ['task-4.md', '<!-- AC:BEGIN -->\n- [ ] #1 It shuts\n<!-- AC:END -->', ['doing', 'cancelled', 'deferred']],
  ['door.plan.md', '---\ntodos:\n  - content: Sand\n    status: pending\n---\n', ['deferred']],
])('a state that the tool of %s lacks is refused by name', (path, text, lacks) => {
  expect(readItems(text, { path }).tasks[0].lacks).toEqual(lacks);
  for (const state of lacks)
    expect(act(text, path, 0, { type: 'set', state }).message).toContain(`no mark for "${state}"`);
});

test.each([
  ['every month', '2026-01-31', '2026-02-28'],
  ['every month', '2026-04-30', '2026-05-30'],
  ['every 3 months', '2026-01-31', '2026-04-30'],
  ['every year', '2028-02-29', '2029-02-28'],
  ['every month on the 31st', '2026-01-31', '2026-03-31'],
  ['every month on the last', '2026-02-28', '2026-03-31'],
  ['every weekday', '2026-05-01', '2026-05-04'],
  ['every week on Tuesday, Friday', '2026-04-28', '2026-05-01'],
  ['every so often', '2026-04-28', null],
])('"%s" after %s falls on %s', (rule, day, next) => {
  expect(nextDay(rule, day)).toBe(next);
});

test('a next occurrence has no id or dependency, and unticking takes a done date off', () => {
  const task = '- [ ] Bake 🆔 b1 ⛔ a1,a2 🔁 every day 📅 2026-04-29 ^bread\n';
  expect(act(task, 'a.md', 0, { type: 'done' }).text).toBe(
    `- [ ] Bake 🔁 every day 📅 2026-04-30\n${task.replace('[ ]', '[x]')}`,
  );
  expect(act('- [x] Bake ✅ 2026-04-28 ^bread', 'a.md', 0, { type: 'undone' }).text).toBe(
    '- [ ] Bake ^bread',
  );
});

test.each([
  ['- [ ] Bake [ due:: 2026-05-01 ], (priority:: low)', [['Bake', 'open', '2026-05-01']]],
  ['- [ ] Explain `[due:: 2026-05-01]`', [['Explain [due:: 2026-05-01]', 'open', null]]],
  ['- [ ] Bake 🔁 every day 📅 2026-13-45', [['Bake 📅 2026-13-45', 'open', null]]],
  ['Later %% or\n- [ ] Hidden\nnever %%\n- [ ] Bake\n\n%%\n- [ ] Hidden\n%%', [['Bake', 'open', null]]],
  ['I am 100%% sure\n- [ ] Bake\n\nand 90%% ready', [['Bake', 'open', null]]],
  ['Type `%%` first\n- [ ] Bake\n\nthen `%%` again', [['Bake', 'open', null]]],
  [
    '## Tasks\n1. SENT Reply to Ines\n2. **DONE** — Book the hall',
    [
      ['Reply to Ines', 'done', null],
      ['Book the hall', 'done', null],
    ],
  ],
  ['## Tasks\n1. Confirm that it is DONE', [['Confirm that it is DONE', 'open', null]]],
  ['# Progress\n### Phase 1: Sand\n- **Status:** complete', []],
])('%j is read as its tool reads it', (text, tasks) => {
  expect(readItems(text).tasks.map(({ text, state, due }) => [text, state, due])).toEqual(tasks);
});

test('a box is still found by the id that it had before its phase was a task', () => {
  const text = '### Phase 1: Sand\n- [ ] Buy paper\n- **Status:** pending\n';
  const [phase, box] = readItems(text, { path: 'task_plan.md' }).tasks;
  expect(box).toMatchObject({ aliases: [readItems(text).tasks[0].id], parentId: phase.id });
});

test.each([
  [
    '**Q1 — Which paint?**\n- A) Matt\n- B) Gloss\n- **Aside on names**: either will do\n- **[Answer]**: B',
    'B',
  ],
  ['## Question 1\nWhich paint?\n\nA) Matt\nB) Gloss\n\n[Answer]: B (it lasts)', 'B'],
  ['## Question 1\nWhich paint?\n\nA) Matt\nB) Gloss\n\n[Answer]: [B]', 'B'],
  ['## Question 1\nWhich paint?\n\nA) Matt\nB) Gloss\n\n[Answer]:\nWhatever is left', 'Whatever is left'],
  ['## Question 1\nWhich paint?\n\nA) Matt\nB) Gloss\n\n[Answer]:\n**Hint:** gloss lasts', null],
])('the slot in %j holds %j', (text, answer) => {
  expect(readItems(text).decisions).toMatchObject([{ answer }]);
});
