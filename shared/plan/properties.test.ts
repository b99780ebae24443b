import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parsePlan } from './index';
import { itemsOf, openMaybes } from './items';
import { damagedPlan, rewrites, runs, tidyPlan, wordsIn } from './testing/plans';

const anyPlan = fc.oneof(tidyPlan, damagedPlan, damagedPlan);

/** Everything that a screen gets by starting from the sections and following each slot. */
function walk(plan) {
  const items = new Map(itemsOf(plan).map((item) => [item.id, item]));
  const [visited, marked] = [[], []];
  const follow = (key, value) => {
    if (value?.tag === 'maybe') marked.push(value.id);
    if (value?.tag !== 'item') return value;
    visited.push(value.id);
    return items.get(value.id);
  };
  const sections = plan.sections.map(({ title, content, itemId }) => [itemId ? [] : title, content]);
  return {
    visited,
    marked,
    text: JSON.stringify([plan.title, plan.frontMatter, plan.intro, sections], follow),
  };
}

test('every word of the source is in the plan, and every item and open maybe stands in exactly one place', () => {
  fc.assert(
    fc.property(anyPlan, (source) => {
      const plan = parsePlan(source);
      const { text, visited, marked } = walk(plan);
      expect(wordsIn(source).filter((word) => !text.includes(word))).toEqual([]);
      expect(visited.toSorted()).toEqual([...new Set(itemsOf(plan).map(({ id }) => id))].sort());
      expect(visited).toHaveLength(itemsOf(plan).length);
      expect(marked.toSorted()).toEqual(
        openMaybes(plan)
          .map(({ id }) => id)
          .sort(),
      );
    }),
    runs(300),
  );
});

test('any text can be read', () => {
  const noise = fc.string({
    unit: fc.constantFrom(
      ...'\n\n\r\t  #*_-+>|`~[]()<!:?1.aAx✅☐\u00a0\ud83d',
      '**',
      '```',
      'To: ',
      '[ ] ',
      'Option A: ',
    ),
    maxLength: 200,
    size: 'max',
  });
  fc.assert(
    fc.property(
      fc.constantFrom('', '## Tasks\n', '## Drafts\n', '## Decisions needed\n'),
      noise,
      (heading, text) => {
        expect(parsePlan(heading + text).warnings).toBeInstanceOf(Array);
      },
    ),
    runs(300),
  );
});

test('line ends make no difference', () => {
  fc.assert(
    fc.property(tidyPlan, (text) => {
      expect(parsePlan(text)).toEqual(parsePlan(text.replace(/\r\n?/g, '\n')));
    }),
    runs(100),
  );
});

test('ids stay when lines are added elsewhere', () => {
  fc.assert(
    fc.property(tidyPlan, (text) => {
      const ids = (source) => itemsOf(parsePlan(source)).map(({ id }) => id);
      const grown = text.replace(/^##/m, '## Garden\n\n- [ ] Water the figs\n\n##');
      expect(ids(grown).slice(1)).toEqual(ids(text));
    }),
    runs(100),
  );
});

test('parsing only what changed, in pieces, equals parsing everything afresh', async () => {
  vi.resetModules();
  vi.doMock('../memo', async (original) => ({ ...(await original()), memoize: (compute) => compute }));
  vi.doMock('./markdown/pieces', async (original) => ({
    ...(await original()),
    cutIntoPieces: (lines) => [{ lines, continues: null }],
  }));
  const whole = await import('./index');
  const parseAfresh = (text) => (whole.parsePlan(''), whole.parsePlan(text));
  const rows = Array.from({ length: 120 }, (_, i) => `| Row ${i} | ${'open '.repeat(i % 3)}|\n`).join('');
  const long = `## Tasks\n\n| Task | Status |\n|---|---|\n${rows}\n${rows.replace(/^\|/gm, '1.')}`;
  fc.assert(
    fc.property(rewrites, (versions) => {
      // All are parsed first, so that a later version cannot have changed an earlier plan.
      expect(versions.map((text) => parsePlan(text))).toEqual(versions.map(parseAfresh));
    }),
    { ...runs(60), examples: [[[long, 'A line of **prose** that stands by itself.\n'.repeat(200)]]] },
  );
});
