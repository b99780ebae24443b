import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemsOf } from '../plan/items';
import { readItems } from '../plan/read';
import { damagedPlan, runs, tidyPlan, wordsIn } from '../plan/testing/plans';
import { TASK_STATES } from '../plan/types';
import { effectOf } from './effect';
import { applyIntent } from './index';

const options = { at: '2026-04-29T11:14:00-04:00' };

const HOSTILE = [
  'plain words',
  '## Tasks',
  '- [ ] box',
  '```',
  '````js',
  '~~~',
  '---',
  '**Sent:** now',
  '**Send to:** #all',
  '> quote',
  '',
  '    indented',
  '<!--',
  '-->',
  'a | b',
  '"quoted"',
  ':::question',
  'B, but later',
];
const words = fc
  .array(fc.constantFrom(...HOSTILE), { minLength: 1, maxLength: 5 })
  .map((lines) => `${lines.join('\n')}\nend`);

function actionsFor(item, text) {
  const note = { type: 'note', text };
  if (item.type === 'task')
    return [
      { type: item.done ? 'undone' : 'done' },
      ...TASK_STATES.map((state) => ({ type: 'set', state })),
      note,
    ];
  if (item.type === 'decision')
    return [
      { type: 'decide', answer: item.options.at(-1)?.key ?? 'Yes' },
      { type: 'decide', answer: text },
      { type: 'undecide' },
      note,
    ];
  return [
    ...['sent', 'skip', 'unsent', 'unskip'].map((type) => ({ type })),
    { type: 'edit', body: text },
    note,
  ];
}

const stateOf = (item) => [item.id, item.done, item.answer, item.state, item.body, item.notes];

/** Acts on one item in every way, and says which were refused. */
function actAndTakeBack(source, pick, text) {
  const items = itemsOf(readItems(source));
  const item = items[pick % items.length];
  const refused = [];
  const actions = item ? actionsFor(item, text) : [];
  for (const action of actions) {
    const intent = { ...action, id: item.id, seen: item.rev };
    const result = applyIntent(source, intent, options);
    if (!result.ok) {
      refused.push(action.type);
      continue;
    }
    // Words that only our mark made an item are text again without it.
    const others = (all) => all.toSpliced(items.indexOf(item), all.length - items.length + 1).map(stateOf);
    const isTwinEdit = action.type === 'edit' && item.id.includes('-');
    if (!isTwinEdit) expect(others(itemsOf(result.plan))).toEqual(others(items));
    expect(effectOf(result.plan, { ...intent, ...result.target })).toBe('holds');
    expect(applyIntent(result.text, result.inverse, options).text).toBe(source);
  }
  return { tried: actions.length, refused };
}

test('each action works, changes no other item, and is undone to the byte', () => {
  fc.assert(
    fc.property(tidyPlan, fc.nat(), words, (source, pick, text) => {
      expect(actAndTakeBack(source, pick, text).refused).toEqual([]);
    }),
    runs(150),
  );
});

test('in a damaged plan, an action does the same, or one in fifty at most is refused', () => {
  const total = { tried: 0, refused: 0 };
  fc.assert(
    fc.property(damagedPlan, fc.nat(), words, (source, pick, text) => {
      const { tried, refused } = actAndTakeBack(source, pick, text);
      total.tried += tried;
      total.refused += refused.length;
    }),
    runs(150),
  );
  expect(total.tried).toBeGreaterThan(300);
  expect(total.refused * 50).toBeLessThanOrEqual(total.tried);
});

test('a mark of ours comes out to the byte with no record of the action', () => {
  const pairs = { task: ['done', 'undone'], decision: ['decide', 'undecide'], draft: ['sent', 'unsent'] };
  fc.assert(
    fc.property(tidyPlan, fc.nat(), (source, pick) => {
      const open = itemsOf(readItems(source)).filter(
        (item) => item.done === false || item.answer === null || item.state === 'ready',
      );
      const item = open[pick % open.length];
      // These two overwrite what they mark, so only the journal can bring it back.
      fc.pre(item && !/\[\/?\]|\| (⏳|Open) \|/.test(source.split(/\r\n?|\n/)[item.line - 1]));
      const [there, back] = pairs[item.type];
      const marked = applyIntent(source, { type: there, id: item.id, answer: 'Go ahead' }, options);
      expect(applyIntent(marked.text, { type: back, id: item.id }, options).text).toBe(source);
    }),
    runs(150),
  );
});

test('a task can be added to any plan, and taken back to the byte', () => {
  fc.assert(
    fc.property(
      tidyPlan,
      fc.constantFrom('Call the bank', 'a | b', '## Not a heading', 'None today'),
      (source, text) => {
        const intent = { type: 'add', text };
        const added = applyIntent(source, intent, options);
        expect(added.plan.tasks).toHaveLength(readItems(source).tasks.length + 1);
        expect(added.item.text).toBe(intent.text);
        expect(wordsIn(added.text)).toEqual(wordsIn(source));
        expect(applyIntent(added.text, added.inverse, options).text).toBe(source);
      },
    ),
    runs(100),
  );
});
