import { describe, expect, test } from 'vitest';
import { effectOf } from '../patch/effect';
import { applyIntent } from '../patch/index';
import { explain } from './explain';
import { findItem, itemsOf, openMaybes } from './items';
import { readItems } from './read';

const options = { path: '2026-05-12.md', at: '2026-05-12T10:00:00Z' };
const day = (text) => `# 2026-05-12\n\n${text}\n`;
const read = (text) => readItems(text, options);

const DOUBTFUL = {
  'a list item': ['task', '## Orchard\n\n1. Water the pears\n2. The pump is back\n3. The gate was left open'],
  'a row with a status': [
    'task',
    '## Tasks\n\n| Item | Status |\n| --- | --- |\n| The pump is back | Open |',
  ],
  'a question': ['decision', '## Orchard\n\nShould we net the cherries this week?'],
  'a message': ['draft', '## Email to Ines\n\nThe stakes came today, and the rest follows on Monday.'],
};

const CLICKS = {
  task: { type: 'done' },
  decision: { type: 'decide', answer: 'Yes' },
  draft: { type: 'sent' },
};

describe.each(Object.entries(DOUBTFUL))('%s that is a maybe', (_, [type, lines]) => {
  const text = day(lines);
  const plan = read(text);
  const [maybe] = plan.maybe;
  const target = { id: maybe?.id, seen: maybe?.rev };

  test('is listed apart, found by its id, and explained', () => {
    expect(itemsOf(plan)).toEqual([]);
    expect(openMaybes(plan)).toMatchObject([{ type, sectionId: plan.sections[0].id }]);
    expect(findItem(plan, target)).toEqual({ status: 'found', item: maybe });
    expect(explain(text, options)).toMatchObject([{ tier: 'maybe', outcome: 'near miss', id: maybe.id }]);
  });

  test.each([CLICKS[type], { type: 'note', text: 'Ask Ines' }])(
    'is sure after $type, until it is undone',
    (action) => {
      const intent = { ...action, ...target };
      const acted = applyIntent(text, intent, options);
      expect(itemsOf(read(acted.text))).toMatchObject([{ type, id: maybe.id }]);
      expect(acted.plan.maybe).toEqual([]);
      expect([effectOf(acted.plan, intent), effectOf(plan, intent)]).toEqual(['holds', 'lost']);
      const undone = applyIntent(acted.text, acted.inverse, options);
      expect(undone.text).toBe(text);
      expect(applyIntent(text, undone.inverse, options).text).toBe(acted.text);
    },
  );
});

test('a maybe and its sure twin have ids of their own, and each is ticked alone', () => {
  const text = day(`${DOUBTFUL['a list item'][1]}\n\nLater:\n\n- [ ] Water the pears`);
  const { maybe, tasks } = read(text);
  expect(maybe[0].id).not.toBe(tasks[0].id);
  const acted = applyIntent(text, { type: 'done', id: maybe[0].id }, options);
  expect(acted.plan.tasks.map(({ done }) => done)).toEqual([true, false]);
});

test('a box under a maybe keeps its id when the maybe is ticked', () => {
  const text = day(DOUBTFUL['a list item'][1].replace('pears', 'pears\n   - [ ] Fill the can'));
  const { maybe, tasks } = read(text);
  const acted = applyIntent(text, { type: 'done', id: maybe[0].id }, options);
  expect(findItem(acted.plan, { id: tasks[0].id }).item).toMatchObject({
    text: 'Fill the can',
    parentId: maybe[0].id,
  });
});
