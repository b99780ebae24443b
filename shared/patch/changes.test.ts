import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { damagedPlan, runs, tidyPlan, wordsIn } from '../plan/testing/plans';
import { blockOf, swappableWith } from './extent';
import { effectOf } from './effect';
import { applyIntent } from './index';

const options = { at: '2026-04-29T11:14:00-04:00' };
const aim = ({ id, rev }) => ({ id, seen: rev });
const says = (item) =>
  JSON.stringify([
    item.markdown,
    item.question,
    item.body,
    item.to,
    item.cc,
    item.subject,
    item.state,
    item.answer,
    item.notes,
  ]);
const isIn = (task, { line }) => line >= task.line && line <= task.endLine;

/** Each change of an item, with the items that it may take away or alter, and how many it brings in their place. */
function changesOf(source, plan, item) {
  const passage = wordsIn(source).at(item.line % 7) ?? 'nothing';
  const note = { intent: { type: 'note', id: 'passage', passage, text: 'Why?\n## Tasks' } };
  const edit = (action) => ({ intent: { ...action, ...aim(item) }, goes: [item], comes: 1 });
  if (item.type === 'decision') return [note];
  if (item.type === 'draft')
    return ['to', 'cc', 'subject'].map((field) => edit({ type: 'address', field, value: 'kai@example.com' }));
  const siblings = swappableWith(plan.tasks, item);
  const moves = siblings
    .filter((other) => other !== item)
    .map((other) => ({ type: 'move', side: other.line < item.line ? 'above' : 'below', other: aim(other) }));
  return [
    note,
    edit({ type: 'reword', text: `${item.markdown} by noon` }),
    edit({ type: 'reword', text: 'Call the bank | today' }),
    ...moves.map((move) => ({ intent: { ...move, ...aim(item) } })),
    { intent: { type: 'add', text: 'Find the form', parent: aim(item) }, comes: 1 },
    {
      intent: { type: 'remove', block: blockOf(source, item), ...aim(item) },
      goes: itemsOf(plan).filter((other) => isIn(item, other)),
    },
  ];
}

function changeAndTakeBack(plans, numRuns) {
  const [made, refused] = [[], []];
  fc.assert(
    fc.property(plans, fc.nat(), (source, pick) => {
      const plan = readItems(source);
      const items = itemsOf(plan);
      fc.pre(items.length > 0);
      const item = items[pick % items.length];
      for (const { intent, goes = [], comes = 0 } of changesOf(source, plan, item)) {
        const result = applyIntent(source, intent, options);
        if (result.reason === 'invalid') continue;
        if (!result.ok) {
          refused.push({ type: intent.type, line: source.split(/\r\n?|\n/)[item.line - 1] });
          continue;
        }
        made.push(intent.type);
        const now = itemsOf(result.plan).filter(({ id }) => comes === 0 || id !== result.target.id);
        const others = items.filter((other) => !goes.includes(other));
        expect(now.map(says).sort()).toEqual(others.map(says).sort());
        if (intent.type !== 'move')
          if (intent.type === 'add') expect(result.item.text).toBe(intent.text);
          else expect(effectOf(result.plan, { ...intent, ...result.target })).toBe('holds');
        const undone = applyIntent(result.text, result.inverse, options);
        expect(undone.message ?? undone.text).toBe(source);
        expect(applyIntent(source, undone.inverse, options).text).toBe(result.text);
      }
    }),
    { ...runs(numRuns), endOnFailure: true },
  );
  return { made, refused };
}

test('each change works, leaves the other items, and is undone and redone to the byte', () => {
  const { made, refused } = changeAndTakeBack(tidyPlan, 50);
  expect([...new Set(made)].sort()).toEqual(['add', 'address', 'move', 'note', 'remove', 'reword']);
  // What is no item of a list is a task by its words alone, and has no place for a subtask.
  const mayBeRefused = ({ type, line }) => ['reword', 'add'].includes(type) && /^(?:#|\*\*)|~~/.test(line);
  expect(refused.filter((one) => !mayBeRefused(one))).toEqual([]);
});

test('in a damaged plan, a change does the same, or one in eight at most is refused', () => {
  const { made, refused } = changeAndTakeBack(damagedPlan, 60);
  expect(refused.length * 7).toBeLessThanOrEqual(made.length);
});

const first = (source) => itemsOf(readItems(source))[0];
const change = (source, action) => applyIntent(source, { ...action, ...aim(first(source)) }, options);
const CURSOR =
  '---\nname: Plan\ntodos:\n  - id: bank\n    content: Call the bank\n    status: pending\n---\n\n# Plan\n';

test.each([
  [
    '- [ ] Call the bank 📅 2026-05-01 ^a1\n',
    'Ring the bank 📅 2026-05-01',
    '- [ ] Ring the bank 📅 2026-05-01 ^a1\n',
  ],
  ['- [x] Call the bank ✅ 2026-05-01\n', 'Call the shop', '- [x] Call the shop ✅ 2026-05-01\n'],
  ['- DOING [#A] Call the bank\n', '[#A] Call Kai', '- DOING [#A] Call Kai\n'],
  [
    '- [ ] Call the bank about\n  the loan\n',
    'Call Kai about the new loan',
    '- [ ] Call Kai about\n  the new loan\n',
  ],
  ['- [x] x\r\n', 'y', '- [x] y\r\n'],
  [CURSOR, 'Call Kai', CURSOR.replace('the bank', 'Kai')],
  [CURSOR, 'Kai: call #2', CURSOR.replace('Call the bank', '"Kai: call #2"')],
])('rewording %j keeps its syntax', (source, text, expected) => {
  expect(change(source, { type: 'reword', text }).text).toBe(expected);
});

test('a subtask is written as its parent is, and front matter says why it takes none', () => {
  const under = (source) =>
    applyIntent(source, { type: 'add', text: 'Dial', parent: aim(first(source)) }, options);
  expect(under('- TODO Call\n- TODO Pay\n\t- rent\n').text).toBe(
    '- TODO Call\n\t- TODO Dial\n- TODO Pay\n\t- rent\n',
  );
  expect(under('1. [x] Call\n').text).toBe('1. [x] Call\n   - [ ] Dial\n');
  expect(under(CURSOR).message).toContain('front matter');
  expect(change(CURSOR, { type: 'remove' }).message).toContain('front matter');
});

test('a moved task takes its details along, and leaves the numbers in order', () => {
  const source = '1. [ ] Call\n   - soon\n2. [x] Pay\n';
  const other = aim(readItems(source).tasks[1]);
  expect(change(source, { type: 'move', side: 'below', other }).text).toBe(
    '1. [x] Pay\n2. [ ] Call\n   - soon\n',
  );
});

test('a task is not removed with lines that the user has not seen, and comes back beside a changed neighbour', () => {
  const source = '- [/] Call\n  - [x] Dial\n- [ ] Pay\n';
  expect(change(source, { type: 'remove', block: '- [/] Call' }).reason).toBe('changed');
  const { inverse } = change(source, { type: 'remove', block: blockOf(source, first(source)) });
  expect(applyIntent('- [ ] New\n- [x] Pay\n', inverse, options).text).toBe(
    '- [ ] New\n- [/] Call\n  - [x] Dial\n- [x] Pay\n',
  );
});

test('a task arrives from another plan with its state and syntax, or not at all', () => {
  const carry = (source, plan = '## Tasks\n\n1. [ ] Pay\n') => {
    const task = first(source);
    return applyIntent(plan, { type: 'add', text: task.markdown, block: blockOf(source, task) }, options);
  };
  expect(carry('> - [/] Call 📅 2026-05-01 ^a1\n>   - [x] Dial\n').text).toBe(
    '## Tasks\n\n1. [ ] Pay\n2. [/] Call 📅 2026-05-01 ^a1\n   - [x] Dial\n',
  );
  expect(carry('- DOING Call\n', '# Plan\n').text).toBe('# Plan\n\n## Tasks\n\n- DOING Call\n');
  for (const source of [CURSOR, '| | Task | Who |\n|---|---|---|\n| [ ] | Call | Kai |\n'])
    expect(carry(source).message).toContain('so it was not moved');
});

test('an address is changed in place, added in the style of the others, and taken away', () => {
  const source = '## Drafts\n\n**To:** `kai@example.com`\n**Subject:** Lunch\n\n```\nHello\n```\n';
  const set = (field, value) => change(source, { type: 'address', field, value }).text;
  expect(set('to', 'mo@example.com')).toBe(source.replace('kai', 'mo'));
  expect(set('cc', 'mo@example.com')).toBe(source.replace('**Subject', '**Cc:** mo@example.com\n**Subject'));
  expect(set('subject', '')).toBe(source.replace('**Subject:** Lunch\n', ''));
});

test('a note on a passage stands below its paragraph', () => {
  const source = '## Summary\n\nSales are **up** a\nlittle. More\nto come.\n\nCosts are flat.\n';
  const { id } = readItems(source).sections[0];
  const { text, plan } = applyIntent(
    source,
    { type: 'note', id: 'passage', passage: 'up a little', text: 'Why?' },
    options,
  );
  expect(text).toMatch(/to come\.\n\n\*\*Note to agent:\*\* Why\? — .*\n\nCosts/);
  expect(plan.notes).toEqual([{ text: 'Why?', line: 7, sectionId: id }]);
});
