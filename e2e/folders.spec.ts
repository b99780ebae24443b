import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { TODAY } from './cockpit-plan';
import { ELECTRON_ONLY, expect, readText, runCli, test } from './support/app';
import { expectAccessible } from './support/axe';
import { taskBox } from './support/plans';

const tasks = (...texts: string[]) => `## Tasks\n\n${texts.map((text) => `- [ ] ${text}\n`).join('')}`;
const FILES = {
  [`shop/${TODAY}`]: tasks('Count the stock'),
  [`site/${TODAY}`]: tasks('Fix the footer', 'Renew the domain'),
};
const row = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Folders' }).getByRole('button', { name: new RegExp(`^${name}`) });

function setUp(tempFolder, names: string[], settings = {}) {
  const top = tempFolder(FILES);
  const folders = names.map((name) => path.join(top, name));
  return { top, home: tempFolder({ 'settings.json': JSON.stringify({ version: 1, folders, ...settings }) }) };
}

test('counts, search, the palette and undo cover every folder, and a missing one says so', async ({
  launch,
  tempFolder,
}) => {
  const { top, home } = setUp(tempFolder, ['shop', 'site', 'gone']);
  const { page } = await launch({ home });
  await expect(row(page, 'site')).toHaveText('site 2 open');
  await expect(row(page, 'gone')).toHaveText('gone Cannot open');
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Count the stock', exact: true }).click();
  await expect(row(page, 'shop')).toHaveText('shop');

  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await page.getByRole('searchbox').fill('footer');
  await page.getByRole('button', { name: /Fix the footer/ }).click();
  await expect(taskBox(page, 'Renew the domain')).toBeVisible();
  await page.keyboard.press('u');
  await expect(row(page, 'shop')).toHaveText('shop 1 open');
  expect(readText(top, `shop/${TODAY}`)).toBe(FILES[`shop/${TODAY}`]);
  await expect(row(page, 'site')).toHaveAttribute('aria-current', 'true');

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox').fill('count the stock');
  await page.getByRole('option', { name: /Count the stock/ }).click();
  await expect(taskBox(page, 'Count the stock')).toBeVisible();

  await runCli(['folders', 'remove', path.join(top, 'gone')], { home });
  await expect(row(page, 'gone')).toBeHidden();
});

test(
  'a folder is removed and brought back, and its notification opens its item',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const { top, home } = setUp(tempFolder, ['shop', 'site'], { notify: true });
    const { app, page } = await launch({ home });
    await row(page, 'shop').click();
    await page.getByRole('button', { name: 'Remove shop from the list' }).click();
    await expect(taskBox(page, 'Fix the footer')).toBeVisible();
    await page.getByRole('button', { name: /^Undo/ }).click();
    await expect(row(page, 'shop')).toHaveText('shop 1 open');

    const shown = await app.evaluateHandle(({ BrowserWindow, Notification }) => {
      const shown = [];
      BrowserWindow.getAllWindows()[0].isFocused = () => false;
      Notification.prototype.show = function () {
        shown.push(this);
      };
      return shown;
    });
    fs.appendFileSync(
      path.join(top, 'shop', TODAY),
      '\n## Decisions\n\n### Hire Ana?\n\n- Option A: Hire\n- Option B: Pass\n',
    );
    await expect
      .poll(() => shown.evaluate((all) => all.map(({ body }) => body)))
      .toEqual(['shop: Hire Ana?']);
    await shown.evaluate(([first]) => first.emit('click'));
    await expect(page.getByRole('button', { name: 'Pass' })).toBeVisible();
  },
);
