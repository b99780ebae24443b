import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readItems } from '../plan/read';
import { runs } from '../plan/testing/plans';
import { blockOf, swappableWith, obstacleTo } from './extent';
import { applyIntent } from './index';
import { outlinedPlan } from './testing/outlines';

const options = { at: '2026-04-29T11:14:00-04:00' };
const aim = ({ id, rev }) => ({ id, seen: rev });
const taskIn = (source, words) => readItems(source).tasks.find(({ text }) => text.includes(words));
const listIn = (source, words) => swappableWith(readItems(source).tasks, taskIn(source, words));

/** The text after an intent, which must undo to the byte. */
function apply(source, intent) {
  const result = applyIntent(source, intent, options);
  expect(result.message).toBeUndefined();
  expect(applyIntent(result.text, result.inverse, options).text).toBe(source);
  return result.text;
}

const add = (source, text = 'New one', parent?) =>
  apply(source, { type: 'add', text, ...(parent && { parent: aim(taskIn(source, parent)) }) });

function remove(source, words) {
  const task = taskIn(source, words);
  return apply(source, { type: 'remove', block: blockOf(source, task), ...aim(task) });
}

const down = (source, words, other) => ({
  type: 'move',
  side: 'below',
  other: aim(taskIn(source, other)),
  ...aim(taskIn(source, words)),
});

const TOP = '# Plan\n\n## Tasks\n\n';

test.each([
  ['- [ ] **Step 1**\n\nPack it.\n\n```\npack\n```', '- [ ] **Step 2**\n\nShip it.\n\n```\nship\n```'],
  ['- [ ] **Step 1: Pack**\n\n**Files:**\n- `box.ts`', '- [ ] **Step 2: Ship**\n\n**Files:**\n- `van.ts`'],
  ['- [ ] **Step one**\n\nIt goes in a box.', '- [ ] **Step two**\n\nIt goes by van.'],
  ['- [ ] Step in\n\nIt goes in a box.', '- [ ] Step out\n\nIt goes by van.'],
  ['- [ ] Step in\n```\npack\n```', '- [ ] Step out\n```\nship\n```'],
  [
    '- [ ] **Step 1: Pack**\n\n<details>\n<summary>How</summary>\n\nSo.\n\n</details>',
    '- [ ] **Step 2: Ship**\n\nBy van.',
  ],
])('a step takes its unindented body along: %j', (first, second) => {
  const source = `${TOP}${first}\n\n${second}\n`;
  const [one, two] = readItems(source).tasks.map(({ text }) => text);
  expect(apply(source, down(source, one, two))).toBe(`${TOP}${second}\n\n${first}\n`);
  expect(add(source)).toBe(`${source}\n- [ ] New one\n`);
  expect(remove(source, one)).toBe(`${TOP}${second}\n`);
  expect(add(source, 'Tape', one)).toBe(source.replace(/- \[ \] .*/, '$&\n  - [ ] Tape'));
});

test('a paragraph below a list is no part of its last task', () => {
  for (const gap of ['\n', '\n\n']) {
    const source = `${TOP}- [ ] **Pack**${gap}- [ ] **Ship**\n\nThat is all for today.\n`;
    expect(remove(source, 'Ship')).toBe(`${TOP}- [ ] **Pack**\n\nThat is all for today.\n`);
  }
});

test.each([
  'Morning:\n\n- [ ] Pack\n\nOnly once signed:\n\n- [ ] Ship\n',
  'Morning:\n- [ ] Pack\nOnly once signed:\n- [ ] Ship\n',
  '- Morning:\n- [ ] Pack\n- Only once signed:\n- [ ] Ship\n',
  '- [ ] **Step 1: Pack**\n\nIt goes in a box.\n\nOnly once signed\n\n- [ ] **Step 2: Ship**\n',
  '- [ ] Pack\n\nDo the next only when the lease has been signed.\n\n- [ ] Ship\n',
  '- [ ] Pack\n\n---\n\n- [ ] Ship\n',
  '- Today\n  - [ ] Pack\n- Blocked\n  - [ ] Ship\n',
  '| Task | Status |\n|---|---|\n| Pack | Open |\n\n| Owner | Task | Status |\n|---|---|---|\n| Mira | Ship | Open |\n',
  '| Task | Who | Status |\n|---|---|---|\n| Pack | Odo | Open |\n| **Once signed** | | |\n| Ship | Odo | Open |\n',
  '### [ ] Pack\n\nIn a box.\n\nOnly once signed:\n\n### [ ] Ship\n',
])('no task passes a label or leaves its table: %j', (tasks) => {
  const source = TOP + tasks;
  expect([listIn(source, 'Pack').length, listIn(source, 'Ship').length]).toEqual([1, 1]);
  expect(applyIntent(source, down(source, 'Pack', 'Ship'), options).message).toContain('not in one list');
});

test.each([
  ['- Today\n  - [ ] Pack\n- Blocked\n  - [ ] Ship\n', '- Today\n  - [ ] Pack\n- Blocked\n  - [ ] Ship\n@\n'],
  ['- [ ] Pack\n\nOnly once signed:\n\n- [ ] Ship\n', '- [ ] Pack\n@\n\nOnly once signed:\n\n- [ ] Ship\n'],
  ['Mine:\n- [ ] Pack\n\nOnce signed:\n- [ ] Ship\n', '@\n\nMine:\n- [ ] Pack\n\nOnce signed:\n- [ ] Ship\n'],
  ['These are for you:\n\n- [ ] Pack\n', 'These are for you:\n\n- [ ] Pack\n@\n'],
])('a new task falls under no label that was written for others: %j', (tasks, expected) => {
  expect(add(TOP + tasks)).toBe(TOP + expected.replace('@', '- [ ] New one'));
});

test('a heading task has its subsections, and not the footer', () => {
  const first = '### 1. Call the bank\n\nAsk about the loan.\n\n#### Background\n\nIt ends in May.';
  const second = '### 2. Book the room\n\nIt is for ten.';
  const footer = '\n\n---\n\nWritten at seven.\n';
  for (const gap of ['\n\n', '\n\n---\n\n']) {
    const source = TOP + first + gap + second + footer;
    expect(apply(source, down(source, 'Call', 'Book'))).toBe(TOP + second + gap + first + footer);
    expect(remove(source, 'Book')).toBe(TOP + first + footer);
  }
});

test('boxes under a question are ticked, reworded, added to and deleted', () => {
  const source = '## Decisions needed\n\n### Which van?\n\n- [ ] Call Mira\n- [ ] Ask the price\n';
  const call = aim(taskIn(source, 'Call'));
  expect(apply(source, { type: 'done', ...call })).toBe(source.replace('[ ] Call', '[x] Call'));
  expect(apply(source, { type: 'reword', text: 'Ring Odo', ...call })).toBe(
    source.replace('Call Mira', 'Ring Odo'),
  );
  expect(add(source, 'Dial', 'Call')).toBe(source.replace('Mira\n', 'Mira\n  - [ ] Dial\n'));
  expect(remove(remove(source, 'Call'), 'Ask')).toBe('## Decisions needed\n\n### Which van?\n');
});

test.each(['- [ ] Buy nails', '[ ] Buy nails', '* Buy nails', ' 2. [ ] Buy nails', '☐ Buy nails'])(
  'the pasted %j is written with one box',
  (pasted) => {
    const source = `${TOP}- [ ] Pack\n`;
    expect(add(source, pasted)).toBe(`${source}- [ ] Buy nails\n`);
    expect(add(source, pasted, 'Pack')).toBe(`${source}  - [ ] Buy nails\n`);
    const reword = { type: 'reword', text: pasted, ...aim(taskIn(source, 'Pack')) };
    expect(apply(source, reword)).toBe(`${TOP}- [ ] Buy nails\n`);
  },
);

test('a reopened row says that it is open, though another has no status', () => {
  const source = `${TOP}| Task | Status |\n| --- | --- |\n| Call the bank | Open |\n| Pay the rent | |\n`;
  const set = (text, state) => apply(text, { type: 'set', state, ...aim(taskIn(text, 'Call')) });
  for (const state of ['deferred', 'doing', 'cancelled', 'done'])
    expect(set(set(source, state), 'open')).toBe(source);
});

/** A list's numbers stay where they are, and what stands under a wider one is not compared by its indentation. */
const plain = (text) => text.replace(/^\d+\. /gm, '1. ');
const placeOf = (text, line) => plain(text).indexOf(plain(line));

/** Each of `tasks` has its own lines unbroken, and stands on the same side of every label as it did. */
function expectIntact({ text: before, fixed }, tasks, after) {
  for (const line of fixed) expect(after).toContain(line);
  for (const { lines } of tasks) {
    expect(plain(after)).toContain(plain(lines.join('\n')));
    const sides = (text) => fixed.map((line) => placeOf(text, line) < placeOf(text, lines[0]));
    expect(sides(after)).toEqual(sides(before));
  }
}

test('in plans of all shapes, each task has the extent and the list that it was written with', () => {
  fc.assert(
    fc.property(outlinedPlan, ({ text, tasks }) => {
      for (const { name, lines, list } of tasks) {
        expect(blockOf(text, taskIn(text, name))).toBe(lines.join('\n'));
        const names = tasks.filter((other) => other.list === list).map((other) => other.name);
        expect(listIn(text, name).map((task) => /zq[a-z]+?zq/.exec(task.text)[0])).toEqual(names);
      }
    }),
    runs(200),
  );
});

test('after any edit, every other task keeps its own text, details and place under its label', () => {
  fc.assert(
    fc.property(outlinedPlan, fc.nat(), (plan, pick) => {
      const { text, tasks } = plan;
      const task = tasks[pick % tasks.length];
      const others = tasks.filter((other) => other !== task);
      const facts = taskIn(text, task.name);

      const removed = remove(text, task.name);
      expectIntact(plan, others, removed);
      for (const word of task.lines.join().match(/zq[a-z]+?zq/g)) expect(removed).not.toContain(word);

      for (const below of others.filter(
        (other) => other.list === task.list && tasks.indexOf(other) > tasks.indexOf(task),
      )) {
        const moved = apply(text, down(text, task.name, below.name));
        expectIntact(plan, tasks, moved);
        expect(moved.indexOf(task.name)).toBeGreaterThan(moved.indexOf(below.name));
      }

      const added = add(text);
      expectIntact(plan, tasks, added);
      expect(blockOf(added, taskIn(added, 'New one'))).toMatch(/^[^ \n].*New one.*$/);

      expectIntact(plan, others, apply(text, { type: 'reword', text: 'Other words', ...aim(facts) }));
      expectIntact(plan, others, apply(text, { type: 'note', text: 'Why?', ...aim(facts) }));
      if (!obstacleTo('subtask', facts)) expectIntact(plan, others, add(text, 'New one', task.name));
    }),
    runs(100),
  );
});

test('a task that joins a plan of any shape keeps all its lines, and every other task its own', () => {
  const bare = (block) => block.replace(/^[> \t]*(?:[-*] |\d+\. )?/gm, '');
  fc.assert(
    fc.property(outlinedPlan, outlinedPlan, fc.nat(), ({ text, tasks }, target, pick) => {
      const task = taskIn(text, tasks[pick % tasks.length].name);
      fc.pre(!obstacleTo('transfer', task));
      // Generated plans all use the same words.
      const [markdown, block] = [task.markdown, blockOf(text, task)].map((part) =>
        part.replaceAll('zq', 'xj'),
      );
      const joined = apply(target.text, { type: 'add', text: markdown, block });
      expectIntact(target, target.tasks, joined);
      expect(bare(blockOf(joined, taskIn(joined, 'xj')))).toBe(bare(block));
    }),
    runs(100),
  );
});
