import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parsePlan } from './index';
import { findItem } from './items';
import { loadCases } from './testing/cases';

// Journals, scripts and agents hold the ids that 0.1.0 printed. ids.tsv is its output, less the items
// that a plan's labels call false. It is never regenerated: a reader that names an item anew keeps an alias.
const here = (...names) => path.join(import.meta.dirname, ...names);

const casesUnder = (folder) =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => loadCases(path.join(folder, name)))
    .concat(loadCases(folder));

const demo = fs.readdirSync(here('fixtures/released/demo')).map((file) => ({
  name: path.basename(file, '.md'),
  path: file,
  text: fs.readFileSync(here('fixtures/released/demo', file), 'utf8'),
}));

const plans = new Map(
  Object.entries({ cases: casesUnder(here('cases')), voices: loadCases(here('fixtures')), demo }).flatMap(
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

test.each([...new Set(released.map(({ plan }) => plan))])('%s is found by its released ids', (name) => {
  const plan = parsePlan(plans.get(name).text, { path: plans.get(name).path });
  const items = released.filter((item) => item.plan === name);
  const found = (target) => {
    const { status, item } = findItem(plan, target);
    return `${target.id}: ${status} ${item?.type} on line ${item?.line}`;
  };
  const expected = items.map(({ id, type, line }) => `${id}: found ${type} on line ${line}`);

  expect(items.map(({ id, rev }) => found({ id, seen: rev }))).toEqual(expected);
  expect(items.map(({ id }) => found({ id }))).toEqual(expected);
});
