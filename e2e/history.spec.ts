import fs from 'node:fs';
import { PLAN } from '../main/folder/testing/plan';
import { chooseMenu, expect, readText, test } from './support/app';

const files = { 'plan.md': PLAN };
const REWRITTEN = PLAN.replace('Book the room', 'Pay the rent');

test('history shows what a rewrite changed, and restores the version before it', async ({ show }) => {
  const { app, page, folder } = await show(files);
  await expect(page.getByRole('checkbox', { name: 'Book the room' })).toBeVisible();
  await chooseMenu(app, 'history');
  await expect(page.getByText('No earlier versions yet')).toBeVisible();

  fs.writeFileSync(`${folder}/plan.md`, REWRITTEN);
  const versions = page.getByRole('list', { name: 'Versions' }).getByRole('button');
  await expect(versions).toHaveCount(2);
  await expect(page.getByRole('deletion')).toHaveText('- [ ] Book the room');
  await expect(page.getByRole('insertion')).toHaveText('- [ ] Pay the rent');
  await expect(page.getByRole('button', { name: 'Restore this version' })).toBeDisabled();

  await versions.last().click();
  await page.getByRole('combobox', { name: 'Show' }).selectOption('restore');
  await expect(page.getByRole('insertion')).toHaveText('- [ ] Book the room');
  await page.getByRole('button', { name: 'Restore this version' }).click();
  await expect(versions).toHaveCount(3);
  expect(readText(folder, 'plan.md')).toBe(PLAN);
  await page.keyboard.press('u');
  await expect.poll(() => readText(folder, 'plan.md')).toBe(REWRITTEN);
});

test('what arrived since the user last looked is marked', async ({ show }) => {
  const { page, folder } = await show(files);
  const marks = page.getByRole('img', { name: /since you last looked/ });
  await expect(page.getByRole('checkbox', { name: 'Book the room' })).toBeVisible();
  await expect(marks).toHaveCount(0);

  fs.writeFileSync(`${folder}/plan.md`, REWRITTEN);
  await expect(marks).toHaveCount(1);
  await expect(page.locator('[data-item]', { has: marks })).toContainText('Pay the rent');
});

test('a deleted plan is restored, from its notice or from History', async ({ show }) => {
  const { app, page, folder } = await show(files);
  const file = `${folder}/plan.md`;
  const saved = () => fs.existsSync(file) && readText(file);
  const notice = page.getByText('was moved or deleted');
  await page.getByRole('checkbox', { name: 'Book the room' }).click();
  const ticked = PLAN.replace('[ ] Book', '[x] Book');
  await expect(page.getByText('Ticked "Book the room"').first()).toBeVisible();

  fs.rmSync(file);
  await page.getByRole('button', { name: 'Restore the file' }).click();
  await expect.poll(saved).toBe(ticked);
  await expect(notice).toBeHidden();

  fs.rmSync(file);
  await expect(notice).toBeVisible();
  await chooseMenu(app, 'history');
  await page.getByRole('list', { name: 'Versions' }).getByRole('button').last().click();
  await page.getByRole('button', { name: 'Restore this version' }).click();
  await expect.poll(saved).toBe(PLAN);
});
