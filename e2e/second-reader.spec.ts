import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, readText, test } from './support/app';
import { writeFakeReader } from './support/fake-reader';
import { TODAY } from './support/plans';

const PLAN =
  '# Plan\n\n- [ ] Feed the heron\n\n## Next steps\n\n- Email the landlord\n\n## Greenhouse\n\n- Tomatoes\n- Mint\n';
const ANSWER = 'Here you are: {"items": [{"kind": "task", "line": 11, "endLine": 11}]}';

const withOnPath = (folder: string) => ({ PATH: folder + path.delimiter + process.env.PATH });

async function askToReread(page: Page) {
  await page.getByRole('button', { name: 'Plan actions' }).click();
  await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Read again with my agent' }).click();
}

test('it asks first, leaves the page in use, can be cancelled, and is undone whole', async ({
  launch,
  tempFolder,
}) => {
  const reader = writeFakeReader(tempFolder(), ANSWER, { name: 'claude', waits: true });
  const { page, folder } = await launch({ files: { [TODAY]: PLAN }, env: withOnPath(reader.folder) });
  const box = (name: string) => page.getByRole('checkbox', { name });
  const progress = page.getByRole('status').filter({ hasText: 'Claude Code is reading this plan' });

  await askToReread(page);
  await expect(page.getByRole('dialog')).toContainText('goes to Anthropic');
  expect(reader.asked()).toBeNull();
  await page.getByRole('button', { name: 'Read this plan' }).click();
  await progress.getByRole('button', { name: 'Cancel' }).click();
  await expect(progress).toBeHidden();

  await askToReread(page);
  await expect(progress).toBeVisible();
  await box('Feed the heron').click();
  await expect.poll(() => readText(folder, TODAY)).toContain('[x] Feed');
  const ticked = readText(folder, TODAY);
  reader.release();
  await expect(box('Tomatoes')).toBeVisible();
  await expect(box('Email the landlord')).toBeHidden();
  await page.locator('summary', { hasText: 'made 1 item plain text' }).click();
  await expect(page.getByRole('button', { name: 'No longer a task: Email the landlord' })).toBeVisible();

  await page.keyboard.press('u');
  await expect(box('Email the landlord')).toBeVisible();
  await expect(box('Tomatoes')).toBeHidden();
  await page.keyboard.press('Shift+U');
  await expect(box('Tomatoes')).toBeVisible();
  expect(readText(folder, TODAY)).toBe(ticked);
});

test('a local model that fails says why, and the plan reads as it did', async ({ launch, tempFolder }) => {
  const reader = writeFakeReader(tempFolder(), '', {
    name: 'ollama',
    exitCode: 1,
    complains: 'model not found',
  });
  const { page } = await launch({
    files: { [TODAY]: PLAN },
    env: { ...withOnPath(reader.folder), OLLAMA_HOST: '' },
  });
  await askToReread(page);
  await page.getByRole('combobox', { name: 'Reader' }).selectOption({ label: 'A local model, in Ollama' });
  await page.getByRole('textbox', { name: 'Model' }).fill('small:3b');
  await expect(page.getByRole('dialog')).toContainText('stays on this computer');
  await page.keyboard.press('Enter');
  await expect(page.getByText('failed with exit code 1: model not found')).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Email the landlord' })).toBeVisible();
});
