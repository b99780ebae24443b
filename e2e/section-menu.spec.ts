import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { chooseMenu, daysAgo, expect, readClipboard, readText, runCli, test } from './support/app';

const FILE = `${daysAgo()}.md`;
const PLAN = '# Plan\n\n## 🌱 Greenhouse (2)\n\n- Tomatoes\n- Basil\n\n#### Later on\n\nMint.\n';

async function choose(page: Page, name: string) {
  await page.getByText('🌱 Greenhouse (2)', { exact: true }).hover();
  await page.getByRole('button', { name: /^Section: .*Greenhouse/ }).click();
  await page.getByRole('menuitem', { name }).click();
}

test('a heading is taught after a preview, and nothing outside the folder is written unasked', async ({
  show,
  tempFolder,
}) => {
  const manifest = JSON.stringify({ version: 1, targets: { vocabulary: ['AGENTS.md', '../SKILL.md'] } });
  const top = tempFolder({ [`plans/${FILE}`]: PLAN, 'plans/plandeck.json': manifest, 'SKILL.md': 'Mine\n' });
  const { page, folder } = await show(path.join(top, 'plans'));
  await choose(page, 'Treat this heading as…');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox').selectOption('tasks');
  const preview = dialog.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('would have 2 more tasks');
  await expect(preview.locator('[type=checkbox]')).toHaveCount(2);
  await dialog.getByText('Changes to plandeck.json').click();
  await expect(dialog.getByRole('group', { name: 'Changes' })).toContainText([/"tasks"/, /`Greenhouse`/]);
  await expect(dialog.getByRole('checkbox', { name: /SKILL.md, outside this folder/ })).not.toBeChecked();
  expect(readText(folder, 'plandeck.json')).toBe(manifest);

  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('checkbox', { name: 'Tomatoes' })).toBeVisible();
  // The plan is redrawn at the first of the writes, and the dialog closes after the last.
  await expect(dialog).toBeHidden();
  expect(readText(top, 'SKILL.md')).toBe('Mine\n');
  expect((await runCli(['contract', 'check', '--folder', folder])).stdout.match(/^ +\S+:/gm)).toEqual([
    '      ../SKILL.md:',
  ]);
});

test('the app follows plandeck.json, and says when it is broken', async ({ show }) => {
  const { page, folder } = await show({ [FILE]: PLAN, 'plandeck.json': '{ "version": 1, "routes": [] }' });
  const problem = page.getByRole('main').getByText('"routes" must be an object');
  await expect(problem).toBeVisible();
  fs.writeFileSync(
    path.join(folder, 'plandeck.json'),
    '{ "version": 1, "vocabulary": { "tasks": ["greenhouse"] } }',
  );
  await expect(page.getByRole('checkbox', { name: 'Tomatoes' })).toBeVisible();
  await expect(problem).toBeHidden();
});

test('a section is copied for either of its homes', async ({ show }) => {
  const { page } = await show({ [FILE]: PLAN });
  const section = (top: string) =>
    `${top} 🌱 Greenhouse (2)\n\n- Tomatoes\n- Basil\n\n${top}# Later on\n\nMint.\n`;
  await choose(page, 'A document of its own');
  await expect.poll(readClipboard).toBe(section('#'));
  await choose(page, 'A part to go under an H2');
  await expect.poll(readClipboard).toBe(section('###'));
});

test('a row of the audit becomes a catch-all, in a folder with no plandeck.json yet', async ({ show }) => {
  const { app, page, folder } = await show({ [FILE]: '# Plan\n\n## Greenhouse\n\nWarm.\n' });
  await expect(page.getByRole('button', { name: 'Plan actions' })).toBeVisible();
  await chooseMenu(app, 'audit');
  await page.getByRole('button', { name: /^Treat as… \(Greenhouse/i }).click();
  await page.getByRole('menuitem', { name: 'Intentional catch-all' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(JSON.parse(readText(folder, 'plandeck.json'))).toEqual({
    version: 1,
    vocabulary: { other: ['Greenhouse'] },
  });
});
