import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addDays, localDay } from '../../shared/days';
import { openFolder } from '../folder';
import { findFirstPlan } from './first-plan';
import { tempFolder } from '../folder/testing/workspace';

const today = localDay();
const [yesterday, tomorrow] = [addDays(today, -1), addDays(today, 1)];

/** Each file is written later than the one before it. */
async function firstOf(names, asked = null) {
  const root = tempFolder(Object.fromEntries(names.map((name) => [name, '# Plan\n'])));
  names.forEach((name, index) => fs.utimesSync(path.join(root, name), 1000 + index, 1000 + index));
  const folder = await openFolder(root, { home: tempFolder() });
  onTestFinished(() => folder.close());
  return findFirstPlan(folder, asked);
}

test.each([
  ['today’s, before a later one', [`${today}.md`, `${tomorrow}.md`], 0],
  ['the plan, before that day’s drafts', [`plan-${today}.md`, `${today}-note-to-sam.md`], 0],
  ['today’s in a subfolder', [`daily/${today}.md`, `${yesterday}.md`], 0],
  ['today.md, before an old plan', ['today.md', `${yesterday}.md`], 0],
  ['the newest', ['2020-01-02.md', '2020-01-01.md', 'notes.md'], 0],
  ['never a conflict copy', [`${yesterday}.md`, `${today} (conflicted copy).md`], 0],
  ['the last written of undated plans', ['a.md', 'b.md', 'README.md'], 1],
  ['the series, before today’s log', [`standups/${yesterday}.md`, `logs/backup-${today}.md`, 'CLAUDE.md'], 0],
  ['the plainest plan of a workspace', ['MORNING_BRIEF.md', 'otters.md', 'docs/setup.md', 'CLAUDE.md'], 0],
  ['a README, when there is nothing else', ['README.md'], 0],
])('opens %s', async (_, names, expected) => {
  expect(await firstOf(names)).toBe(names[expected]);
});

test('opens the plan asked for, while it exists', async () => {
  expect(await firstOf([`${today}.md`, 'old.md'], 'old.md')).toBe('old.md');
  expect(await firstOf([`${today}.md`], 'old.md')).toBe(`${today}.md`);
});

test('an empty folder has no first plan, nor has one with only an agent’s instructions', async () => {
  expect(await firstOf(['AGENTS.md', 'CLAUDE.md'])).toBeNull();
  expect(await firstOf([])).toBeNull();
});
