import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addDays, localDay } from '../../shared/days';
import { workspace } from '../folder/testing/workspace';
import { startToday } from './start-today';

const TODAY = localDay();
const BOXES = '## Tasks\n\n- [ ] Check the tide\n';

test('a plan for a later day follows the series, and today.md does not stand in for it', async () => {
  const plan = (day, count) => `---\ntype: daily\ndate: ${day}\n---\n\n# Day ${count} — Studio\n\n${BOXES}`;
  const days = [-2, -1, 0].map((ago) => addDays(TODAY, ago));
  const series = await workspace(
    Object.fromEntries(days.map((day, at) => [`${day}-day-${41 + at}.md`, plan(day, 41 + at)])),
  );
  const later = addDays(TODAY, 5);
  const { path } = await startToday(series.folder, later);
  expect(path).toBe(`${later}-day-48.md`);
  expect(fs.readFileSync(join(series.root, path), 'utf8')).toBe(
    `---\ntype: daily\ndate: ${later}\n---\n\n# Day 48 — Studio\n`,
  );

  const { folder } = await workspace({ 'today.md': BOXES });
  expect(await startToday(folder, TODAY)).toEqual({ path: 'today.md', isNew: false });
  expect(await startToday(folder, later)).toEqual({ path: `${later}.md`, isNew: true });
});
