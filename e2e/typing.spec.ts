import fs from 'node:fs';
import path from 'node:path';
import { TODAY } from './cockpit-plan';
import { callApi, expect, readText, test } from './support/app';
import { expectAccessible } from './support/axe';
import { button } from './support/drafts';
import { SMALL_PLAN, taskBox } from './support/plans';

const files = { [TODAY]: SMALL_PLAN };
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

test('no way of leaving a field loses its words, nor does a reload or a restart', async ({ launch }) => {
  const { app, page, folder, home } = await launch({ files });
  await button(page, 'Other…').click();
  await page.keyboard.type('Ask Ana');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Unsaved answer: Ask Ana')).toBeVisible();
  await expectAccessible(page);

  await page.keyboard.press('n');
  await field(page, 'Task').fill('Buy stamps');
  await page.mouse.click(5, 5);
  await expect(page.getByRole('dialog')).toBeHidden();

  await button(page, 'Edit').click();
  await page.keyboard.type(' Thanks');
  await button(page, 'Cancel').click();

  await page.getByText('Call the bank', { exact: true }).click();
  await page.keyboard.type('rBy');
  await page.reload();
  await field(page, 'Note for the agent').click();
  await page.keyboard.type(' card');
  await app.close();

  const { page: again } = await launch({ folder, home });
  await expect(field(again, 'Note for the agent')).toHaveValue('By card');
  await button(again, 'Other…').click();
  await expect(field(again, 'Your answer')).toHaveValue('Ask Ana');
  await button(again, 'Edit').click();
  await button(again, 'Bring back my last edit').click();
  await expect(field(again, 'Message')).toHaveValue('The deploy is done. Thanks');
  await again.keyboard.press('Escape');
  await again.keyboard.press('n');
  await expect(field(again, 'Task')).toHaveValue('Buy stamps');
  expect(readText(folder, TODAY)).toBe(SMALL_PLAN);

  await field(again, 'Task').press('Enter');
  await expect(taskBox(again, 'Buy stamps')).toBeVisible();
  await again.keyboard.press('n');
  await expect(field(again, 'Task')).toHaveValue('');
});

test('words come back after Change, after choosing an option, and after Discard', async ({ show }) => {
  const { page, folder } = await show(files);
  const answer = field(page, 'Your answer');
  await button(page, 'Other…').click();
  await page.keyboard.type('Ask Ana\n');
  await expect.poll(() => readText(folder, TODAY)).toContain('Ask Ana');
  await button(page, 'Change').click();
  await page.keyboard.type(' first');
  await expect(answer).toHaveValue('Ask Ana first');

  await button(page, 'Ship it').click();
  await expect.poll(() => readText(folder, TODAY)).toContain('**Decided:** Option A');
  await expect(page.getByRole('textbox')).toHaveCount(0);
  await button(page, 'Change').click();
  await button(page, 'Discard the unsaved answer').click();
  await expect(page.getByText('Discarded your unsaved answer')).toBeVisible();
  await page.keyboard.press('u');
  await button(page, 'Unsaved answer: Ask Ana first').click();
  await expect(answer).toBeFocused();
  await expect.poll(() => readText(folder, TODAY)).toBe(SMALL_PLAN);
});

test('typing follows a plan that is renamed', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(page.getByRole('group', { name: 'Recent' })).toContainText('open');
  await button(page, 'Other…').click();
  await page.keyboard.type('Ask Ana');
  const renamed = TODAY.replace('.md', '-morning.md');
  fs.renameSync(path.join(folder, TODAY), path.join(folder, renamed));
  await expect
    .poll(async () => (await callApi(page, 'typing.list')).value)
    .toMatchObject([{ path: renamed, text: 'Ask Ana' }]);
});
