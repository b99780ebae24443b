import { describe, expect, test } from 'vitest';
import { parsePlan } from '../plan/index';
import { readItems } from '../plan/read';
import { effectOf } from './effect';
import { applyIntent } from './index';

const at = '2026-04-29T11:14:00-04:00';

function act(text, action, { path = 'a.md', index = 0 } = {}) {
  const { id } = readItems(text, { path }).tasks[index];
  return applyIntent(text, { ...action, id }, { at, path });
}
const tick = (text, options) => act(text, { type: 'done' }, options);
const tasksIn = (text, path) => readItems(text, { path }).tasks.map(({ text, state }) => `${state}: ${text}`);

describe('a box is read wherever it stands', () => {
  const SHAPES = [
    [
      '| Ana | Bo |\n| - | - |\n| [ ] Rig the mast | [x] Bail |\n| Rest | [ ] Cook |\n',
      ['open: Rig the mast', 'done: Bail', 'open: Cook'],
    ],
    [
      '| Chore | Mon | Tue |\n| - | - | - |\n| Feed | [x] | [ ] |\n',
      ['done: Feed · Mon', 'open: Feed · Tue'],
    ],
    [
      '| Room | Jobs |\n| - | - |\n| Hall | First:<br>- [ ] Dust \\| mop<BR/>☐ Air |\n',
      ['open: Dust | mop', 'open: Air'],
    ],
    ['| Jobs |\n| - |\n| [ ] Dust<br>[ ] Dust |\n', ['open: Dust', 'open: Dust']],
    [
      '- [ ] Pack<br>- [x] Tent<br>two poles<br />  * [ ] Stove\n  - [ ] Map\n- [ ] Go\n',
      ['open: Pack', 'done: Tent', 'open: Stove', 'open: Map', 'open: Go'],
    ],
    ['Still missing<br>[ ] Rope<br>[ ] Tar\n', ['open: Rope', 'open: Tar']],
    ['- [w] Order tar\n- [f] Fetch rope\n', ['open: Order tar', 'open: Fetch rope']],
    [
      '1. [x] Sand\n2. [R] Order tar\n3. [+] Fetch rope\n',
      ['done: Sand', 'open: Order tar', 'open: Fetch rope'],
    ],
  ];

  test.each(SHAPES)('%j', (text, tasks) => {
    expect(tasksIn(text)).toEqual(tasks);
  });

  test.each(SHAPES)('in %j, each is drawn once, and takes a tick, a note and undo alone', (text, tasks) => {
    const plan = parsePlan(text);
    const drawn = JSON.stringify([plan.intro, plan.tasks.map(({ details }) => details)]);
    expect(drawn).not.toMatch(/\[[ x]\]/);
    for (const [index, { id, done }] of plan.tasks.entries()) {
      expect(drawn.split(`"${id}"`)).toHaveLength(2);
      const ticked = act(text, { type: done ? 'undone' : 'done' }, { index });
      expect(tasksIn(ticked.text)).toEqual(
        tasks.with(index, tasks[index].replace(/^\w+/, done ? 'open' : 'done')),
      );
      const noted = act(text, { type: 'note', text: 'Which one?' }, { index });
      expect(noted.plan.tasks.map(({ notes }) => notes.length)).toEqual(
        tasks.map((_, i) => Number(i === index)),
      );
      for (const result of [ticked, noted])
        expect(applyIntent(result.text, result.inverse, { at }).text).toBe(text);
    }
  });

  test.each([
    '- [a] The small van\n- [b] The large van\n',
    '- [1] The almanac\n- [3] The tide table\n',
    '- [M] The gate is stiff\n',
    '- [w](weather.md) is the link\n',
    'Write `one<br>[ ] two` for a box\n',
  ])('but %j has none', (text) => {
    expect(tasksIn(text)).toEqual([]);
  });

  test('one that shares its line is reworded in place, and neither deleted nor moved', () => {
    const text = '| A | B |\n| - | - |\n| [ ] Rig | [ ] Rig it |\n';
    expect(act(text, { type: 'reword', text: 'Bail' }, { index: 1 }).text).toBe(
      text.replace('Rig it', 'Bail'),
    );
    expect(act(text, { type: 'remove' }).message).toContain('shares its line');
  });

  test('a card is found by the id that it had while its subtasks were a part of its words', () => {
    const before = readItems('- [ ] Pack<br>- x Tent\n').tasks[0];
    expect(readItems('- [ ] Pack<br>- [x] Tent\n').tasks[0].aliases).toContain(before.id);
  });
});

describe('recurrence', () => {
  test.each([
    ['🔁  every day 📅 2026-04-20', '🔁  every day 📅 2026-04-21'],
    ['🔁 Every Week 📅 2026-04-20', '🔁 Every Week 📅 2026-04-27'],
    ['🔁 every week When Done 📅 2026-04-10', '🔁 every week When Done 📅 2026-05-06'],
    ['🔁 every week\u00a0📅\u00a02026-04-20', '🔁 every week 📅 2026-04-27'],
    ['🔁\u00a0every\u00a0week 📅 2026-04-20', '🔁 every week 📅 2026-04-27'],
    ['📅2026-04-20 🔁every 2 days #farm', '📅2026-04-22 🔁every 2 days #farm'],
    [
      'by the 📅 2026-04-01 list 🔁 every week 📅 2026-05-04',
      'by the 📅 2026-04-01 list 🔁 every week 📅 2026-05-11',
    ],
    ['[repeat:: Every day] [due:: 2026-04-20]', '[repeat:: Every day] [due:: 2026-04-21]'],
  ])('%j comes again as %j', (fields, next) => {
    const { text, label } = tick(`- [ ] Feed ${fields}\n`);
    expect(text).toBe(`- [ ] Feed ${next}\n- [x] Feed ${fields}\n`);
    expect(label).not.toContain('repeat');
  });

  test.each(['every other week', 'weekly', 'jede Woche'])(
    'the tick says that "%s" is not understood',
    (rule) => {
      const { text, label } = tick(`- [ ] Feed 🔁 ${rule} 📅 2026-04-20\n`);
      expect(text).toBe(`- [x] Feed 🔁 ${rule} 📅 2026-04-20\n`);
      expect(label).toBe(`Ticked "Feed". It will not repeat: the rule "${rule}" is not understood here`);
    },
  );

  test('cancelling says that it ends the series', () => {
    const { label } = act('- [ ] Feed 🔁 every day\n', { type: 'set', state: 'cancelled' });
    expect(label).toBe('Marked "Feed" cancelled. It will not repeat');
  });

  test('an emoji inside the sentence is no field', () => {
    const line = '- [x] File the ✅ 2026-04-01 report under 📅 2026-04-02 in red\n';
    expect(readItems(line).tasks[0].tags).toEqual([]);
    expect(act(line, { type: 'undone' }).text).toBe(line.replace('[x]', '[ ]'));
  });
});

describe('Logseq', () => {
  const path = 'journals/2026_04_29.md';

  test.each([
    ['TODO', '2026-04-20 Mon .+1d', '2026-04-30 Thu .+1d'],
    ['TODO', '2026-04-08 Wed ++1w', '2026-05-06 Wed ++1w'],
    ['DOING', '2026-01-31 Sat 9:30 +1m', '2026-02-28 Sat 9:30 +1m'],
  ])('a %s task scheduled for %s stays open, for %s', (keyword, from, to) => {
    const text = `- ${keyword} Water the ferns\n  SCHEDULED: <${from}>\n`;
    const result = tick(text, { path });
    expect(result.text).toBe(`- TODO Water the ferns\n  SCHEDULED: <${to}>\n`);
    expect(result.label).toContain(`It comes again on ${to.slice(0, 10)}`);
    expect(effectOf(result.plan, result.intent)).toBe('holds');
    expect(effectOf(readItems(text, { path }), result.intent)).toBe('lost');
    const undone = applyIntent(result.text, result.inverse, { at, path });
    expect(undone.text).toBe(text);
    expect(applyIntent(text, undone.inverse, { at, path }).text).toBe(result.text);
  });

  test('a repeater that it cannot move on says so', () => {
    const { label } = tick('- TODO Stir\n  SCHEDULED: <2026-04-29 Wed 9:00 .+2h>\n', { path });
    expect(label).toContain('It will not repeat');
  });

  test('a heading is a task by its keyword, with or without a bullet', () => {
    const text = '## LATER Mend the roof\n- # DONE [#A] Buy slates\n\t- ### NOW Find a ladder\n- ## Notes\n';
    expect(tasksIn(text, 'pages/house.md')).toEqual([
      'open: Mend the roof',
      'done: Buy slates',
      'doing: Find a ladder',
    ]);
    expect(tick(text, { path: 'pages/house.md' }).text).toBe(text.replace('LATER', 'DONE'));
    expect(tasksIn('## TODO list\n\nNothing yet.\n', 'pages/house.md')).toEqual([]);
  });
});

test('Taskmaster: a task and its subtasks have the states of their Status lines', () => {
  const text =
    '# Task ID: 7\n\n**Title:** Build the coop\n\n**Status:** in-progress\n\n**Details:**\n\n1. Buy wire\n\n## Subtasks\n\n' +
    '### 7.1. Cut the boards\n\n**Status:** review  \n**Dependencies:** None  \n\n### 7.2. Paint\n\n**Status:** deferred  \n';
  const options = { path: 'task_007.md' };
  expect(tasksIn(text, options.path)).toEqual([
    'doing: Build the coop',
    'doing: 7.1. Cut the boards',
    'deferred: 7.2. Paint',
  ]);
  expect(tick(text, options).text).toBe(text.replace('in-progress', 'done'));
  expect(act(text, { type: 'set', state: 'doing' }, { ...options, index: 2 }).text).toBe(
    text.replace('deferred', 'in-progress'),
  );
});

test('Kanban: only cards under a rule and the Archive heading are put away', () => {
  const board = (rule) =>
    `---\nkanban-plugin: board\n---\n\n## To do\n\n- [ ] Oil\n\n${rule}## Archiv\n\n- [ ] Paint\n`;
  expect(tasksIn(board('***\n\n'))).toEqual(['open: Oil', 'cancelled: Paint']);
  expect(tasksIn(board(''))).toEqual(['open: Oil', 'open: Paint']);
});

test('spec-kit: a marker in code asks nothing', () => {
  const text = '- Mark it as ``[NEEDS CLARIFICATION: this]`` or ask [NEEDS CLARIFICATION: is `a` right?]\n';
  expect(readItems(text).decisions.map(({ question }) => question)).toEqual(['is a right?']);
});

test('planning-with-files: a phase is closed with the word that its hooks count', () => {
  const text = '### Phase 1: Sand [completed]\n\n### Phase 2: Paint [pending]\n';
  expect(tick(text, { path: 'task_plan.md', index: 1 }).text).toBe(text.replace('pending', 'complete'));
});
