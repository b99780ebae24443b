import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { isDemo, prepareDemo } from './demo';
import { tempFolder } from '../folder/testing/workspace';

const read = (root, name) => fs.readFileSync(path.join(root, name), 'utf8');

test('is two unbroken weeks up to today, also across a change of the clocks', async () => {
  const home = tempFolder();
  const root = await prepareDemo(home, new Date(2026, 2, 9, 0, 30));
  const names = fs
    .readdirSync(root)
    .filter((name) => /^\d/.test(name))
    .sort();
  const days = [...new Set(names.map((name) => name.slice(0, 10)))];
  expect([days.length, days[0], days.at(-1)]).toEqual([14, '2026-02-24', '2026-03-09']);
  expect(read(root, '2026-03-09.md')).toContain('Monday, March 9, 2026');
  expect(names.filter((name) => read(root, name).includes('{{'))).toEqual([]);
  expect(read(root, 'guides/launch-day.md')).toContain('is a note');
  expect([isDemo(root, home), isDemo(home, home)]).toEqual([true, false]);
});

test('keeps the user’s changes all day, and starts afresh the next without destroying them', async () => {
  const home = tempFolder();
  const root = await prepareDemo(home, new Date(2026, 3, 29, 8));
  fs.writeFileSync(path.join(root, '2026-04-29.md'), 'mine');
  expect(await prepareDemo(home, new Date(2026, 3, 29, 23, 59))).toBe(root);
  const next = await prepareDemo(home, new Date(2026, 3, 30, 8));
  expect(read(next, '2026-04-30.md')).toContain('Thursday, April 30, 2026');
  expect(read(root, '2026-04-29.md')).toBe('mine');
});

test('two starts at once make one copy', async () => {
  const home = tempFolder();
  const today = new Date(2026, 3, 29);
  await Promise.all([prepareDemo(home, today), prepareDemo(home, today)]);
  expect(fs.readdirSync(path.join(home, 'demo'))).toEqual(['2026-04-29', '2026-04-29-website']);
});
