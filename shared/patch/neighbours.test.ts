import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readItems } from '../plan/read';
import { runs } from '../plan/testing/plans';
import { applyIntent } from './index';

// Lists whose entries lie on both sides of each tier, where one more sign would tip them.
const ENTRIES = [
  'Order the stakes',
  'Ring the nursery about the pears',
  'Net the cherries: buy clips',
  '**Send the quote** — by noon',
  'Pump: check it today',
  'Insurance form',
  'Ladder (20 min)',
  'The gate was left open',
  'Cider: 40 litres',
  'Paid the pickers',
  '[ ] Oil the shears',
  '[x] Sweep the yard',
];
const HEADINGS = ['Tasks', 'Today', 'Orchard', 'In flight', 'Next steps', 'Roadmap', 'Needs your attention'];

const section = fc
  .tuple(
    fc.constantFrom(...HEADINGS),
    fc.boolean(),
    fc.shuffledSubarray(ENTRIES, { minLength: 1, maxLength: 5 }),
  )
  .map(([heading, isNumbered, entries]) => {
    const lines = entries.map((entry, at) => `${isNumbered ? `${at + 1}.` : '-'} ${entry}`);
    return `## ${heading}\n\n${lines.join('\n')}\n`;
  });

const plan = fc
  .tuple(
    fc.constantFrom('2026-05-12', 'Morning brief', 'Notes'),
    fc.array(section, { minLength: 1, maxLength: 3 }),
  )
  .map(([title, sections]) => `# ${title}\n\n${sections.join('\n')}`);

const options = { path: 'orchard.md', at: '2026-05-12T10:00:00Z' };

/** Each task and maybe task with its tier, but for the one on `line`. */
function tiersBeside(text, line = 0) {
  const { tasks, maybe } = readItems(text, options);
  const named = (tier) => (item) =>
    item.type !== 'task' || item.line === line ? [] : `${tier}: ${item.text}`;
  return [...tasks.flatMap(named('sure')), ...maybe.flatMap(named('maybe'))];
}

test('ticking a task or a maybe tips none of the others', () => {
  fc.assert(
    fc.property(plan, (text) => {
      const { tasks, maybe } = readItems(text, options);
      for (const { id, line } of [...tasks, ...maybe].filter(({ state }) => state === 'open')) {
        const ticked = applyIntent(text, { type: 'done', id }, options);
        expect(ticked).toMatchObject({ ok: true });
        expect(tiersBeside(ticked.text, line)).toEqual(tiersBeside(text, line));
      }
    }),
    runs(60),
  );
});

test('adding a task to any section tips none of the others', () => {
  const words = fc.constantFrom('Prune the quince', 'Crates', 'The roof is leaking');
  fc.assert(
    fc.property(plan, words, (text, added) => {
      for (const sectionId of [undefined, ...readItems(text, options).sections.map(({ id }) => id)]) {
        const result = applyIntent(text, { type: 'add', text: added, sectionId }, options);
        expect(result).toMatchObject({ ok: true });
        expect(tiersBeside(result.text).filter((one) => one !== `sure: ${added}`)).toEqual(tiersBeside(text));
      }
    }),
    runs(60),
  );
});
