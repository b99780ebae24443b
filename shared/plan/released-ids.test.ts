import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findItem } from './items';
import { readItems } from './read';
import { loadCases } from './testing/cases';

// Journals, scripts and agents hold the ids that 0.1.0 printed. ids.tsv is its output, less the items
// that a plan's labels call false. It is never regenerated: a reader that names an item anew keeps an alias.
const here = (...names) => path.join(import.meta.dirname, ...names);

const demo = fs.readdirSync(here('fixtures/released/demo')).map((file) => ({
  name: path.basename(file, '.md'),
  path: file,
  text: fs.readFileSync(here('fixtures/released/demo', file), 'utf8'),
}));

const plans = new Map(
  Object.entries({ cases: loadCases(), voices: loadCases(here('fixtures')), demo }).flatMap(
    ([set, members]) => members.map((plan) => [`${set}/${plan.name}`, plan]),
  ),
);

const released = fs
  .readFileSync(here('fixtures/released/ids.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'))
  .map(([plan, type, line, id, rev]) => ({ plan, type, line: Number(line), id, rev }));

/**
 * Where 0.1.0 ran one draft on into the next, or took for a task what is now text, no item is the one that it
 * named. Such an id is refused, and never taken for another item.
 */
const REFUSED = {
  'cases/real-draft-swallows-later-drafts': ['mlvrzb8noh'],
  'cases/real-draft-takes-next-entry': ['mlvrzb810y-ygx', 'mlvrzb810y-5om'],
  'cases/real-notes-around-fence': ['mlvrzb8gv0'],
  'voices/task-board': ['ttizb5qlh8', 'toun6i7lh8'],
};

/** 0.1.0 cut this message short, so it is found, and is no longer what the user saw. */
const CHANGED = { 'cases/real-split-mail': ['mead93yklv'] };

/** These now start at their heading, which stands on these lines. */
const STARTS = { 'voices/drafts-support': { mlvrzb898i: 12, mlvrzb8dq7: 34 } };

test.each([...new Set(released.map(({ plan }) => plan))])('%s is found by its released ids', (name) => {
  const plan = readItems(plans.get(name).text, { path: plans.get(name).path });
  const items = released.filter((item) => item.plan === name);
  for (const { id, rev, type, line } of items) {
    const [alone, seen] = [findItem(plan, { id }), findItem(plan, { id, seen: rev })];
    if (REFUSED[name]?.includes(id)) {
      expect(alone.item, id).toBeUndefined();
      continue;
    }
    expect(alone, id).toMatchObject({ status: 'found', item: { type, line: STARTS[name]?.[id] ?? line } });
    expect(seen, id).toEqual({ status: CHANGED[name]?.includes(id) ? 'changed' : 'found', item: alone.item });
  }
});
