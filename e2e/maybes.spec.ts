import type { Locator, Page } from '@playwright/test';
import { expect, readClipboard, readText, test } from './support/app';
import { TODAY } from './support/plans';

const TASK = 'Water the pears';
const QUESTION = 'Should we net the cherries this week?';
const MESSAGE = 'The stakes came today, and the rest follows on Monday.';
const LIST = `## Orchard\n\n1. ${TASK}\n2. The pump is back\n3. The gate was left open\n`;
const PLAN = `# Plan\n\n${LIST}\n## Cherries\n\n${QUESTION}\n\n## Email to Ines\n\n${MESSAGE}\n`;

const maybe = (page: Page, type: string): Locator => page.getByRole('group', { name: `Maybe a ${type}` });

test('a maybe stands as text, and one click ticks it, until that is undone', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  await expect(page.getByRole('listitem').first()).toHaveText(TASK);
  await expect(page.getByRole('checkbox')).toHaveCount(0);
  await page.getByRole('button', { name: `Mark done: ${TASK}` }).click();
  await expect(page.getByRole('checkbox', { name: TASK })).toBeChecked();
  await expect(page.getByRole('button', { name: '2 might need you' })).toBeVisible();
  await page.keyboard.press('u');
  await expect(maybe(page, 'task')).toBeVisible();
  await expect.poll(() => readText(folder, TODAY)).toBe(PLAN);
});

test('one click copies a maybe message, or starts the answer to a maybe question', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  await maybe(page, 'draft').getByRole('button', { name: 'Copy as a message' }).click();
  await expect.poll(() => readClipboard()).toBe(MESSAGE);
  await expect(page.getByRole('button', { name: '1 to send' })).toBeVisible();
  await maybe(page, 'decision').getByRole('button', { name: 'Answer' }).click();
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Only the young trees\n');
  await expect.poll(() => readText(folder, TODAY)).toContain('Only the young trees');
});

test('the count goes from maybe to maybe, and keys settle them', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  const count = page.getByRole('button', { name: /might need you/ });
  await count.click();
  await expect(maybe(page, 'task')).toBeFocused();
  await page.keyboard.press('x');
  await expect.poll(() => readText(folder, TODAY)).toContain('DONE');
  await count.click();
  await count.click();
  await expect(maybe(page, 'draft')).toBeFocused();
  await page.keyboard.press('Shift+X');
  await expect(count).toHaveText('1 might need you');
  await expect(page.getByText(MESSAGE, { exact: true })).toBeVisible();
});

test('a maybe keeps "Nothing needs you" away until it is settled', async ({ show }) => {
  const { page } = await show({ [TODAY]: `# Plan\n\n${LIST}` });
  await expect(maybe(page, 'task')).toBeVisible();
  await page.keyboard.press('f');
  await expect(page.getByRole('heading', { name: '1 thing might need you' })).toBeVisible();
  await expect(page.getByText('Nothing needs you')).toHaveCount(0);
  await page.getByRole('button', { name: 'Take a look' }).click();
  await expect(maybe(page, 'task')).toBeFocused();
  await page.keyboard.press('+');
  await page.getByRole('checkbox', { name: TASK }).click();
  await expect(page.getByText('Nothing needs you')).toBeVisible();
});
