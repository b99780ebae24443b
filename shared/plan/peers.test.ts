import { expect, test } from 'vitest';
import { applyIntent } from '../patch/index';
import { explain } from './explain';
import { readItems } from './read';
import { itemsIn } from './testing/summary';

const day = (text) => `# 2026-05-12\n\n${text}\n`;
const ORDERS = day(
  '## Orchard\n\n- Order the stakes\n- Ring the nursery\n- Net the cherries: buy clips\n- Send the quote',
);

test('a doubtful entry is a task when the rest of its list is', () => {
  expect(itemsIn(ORDERS)).toHaveLength(4);
  const [{ signs, sum }] = explain(ORDERS, {}, 7);
  expect(signs.at(-1)).toMatchObject({
    name: 'stands in a list whose other entries are mostly tasks',
    own: false,
  });
  expect(signs.at(-1).weight).toBeGreaterThan(1);
  expect(signs.reduce((total, { weight }) => total + weight, 0)).toBeCloseTo(sum);
});

test('a lone order among facts is only a maybe', () => {
  const facts = '2. The pump is back\n3. The pears are late\n4. The gate was left open';
  const plan = readItems(day(`## Orchard\n\n1. Water the pears\n${facts}`));
  expect(plan.tasks).toEqual([]);
  expect(plan.maybe.map(({ text }) => text)).toEqual(['Water the pears']);
});

test('neither ticking nor correcting the others changes how an entry reads', () => {
  let text = ORDERS;
  for (const { id } of readItems(ORDERS).tasks.filter(({ line }) => line !== 7)) {
    text = applyIntent(text, { type: 'done', id }, { at: '2026-05-12T10:00:00Z' }).text;
    expect(readItems(text).tasks).toHaveLength(4);
  }
  const corrections = ['order the stakes', 'ring the nursery', 'send the quote'].map((words) => ({
    as: 'text',
    words,
  }));
  expect(itemsIn(ORDERS, { contract: { corrections } })).toEqual(['[ ] Net the cherries: buy clips']);
});
