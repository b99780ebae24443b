import type { Page } from '@playwright/test';
import { rewrite, TODAY } from './cockpit-plan';
import { callApi, chooseMenu, expect, readText, type Launched } from './support/app';

const heading = (page: Page, name: string | RegExp) =>
  expect(page.getByRole('heading', { name }).first()).toBeVisible();
const dialog = (page: Page) => expect(page.getByRole('dialog')).toBeVisible();

async function planAction(page: Page, name?: string) {
  await page.getByRole('button', { name: 'Plan actions' }).click();
  await expect(page.getByRole('menu')).toBeVisible();
  if (name) await page.getByRole('menuitem', { name }).click();
}

async function fixReading(page: Page, name: string) {
  await planAction(page, 'Fix reading…');
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

/** How to reach each view of the demo from its cockpit, and how to tell that it is there. */
export const SCREENS: Record<string, (launched: Launched) => Promise<unknown>> = {
  cockpit: ({ page }) => page.keyboard.press('j'),
  async drafts({ page }) {
    await page.getByRole('button', { name: /^\d+ to send$/ }).press('Enter');
    await expect(page.locator('[data-item]:focus')).toContainText('Copy');
    await page.keyboard.type('kj');
    await page.locator('[data-item]:focus').evaluate((card) => card.scrollIntoView());
  },
  async focus({ app, page }) {
    await chooseMenu(app, 'focus-mode');
    await heading(page, 'Needs you');
  },
  async document({ app, page }) {
    await chooseMenu(app, 'document');
    await heading(page, 'Things to know');
  },
  async source({ app, page }) {
    await chooseMenu(app, 'source');
    await expect(page.locator('[data-line="1"]')).toBeVisible();
  },
  async find({ app, page }) {
    await chooseMenu(app, 'find');
    await page.getByRole('textbox', { name: 'Find in this plan' }).fill('seat map');
  },
  async inbox({ app, page }) {
    await chooseMenu(app, 'inbox');
    await heading(page, 'Inbox');
    await expect(page.locator('[data-entry] [data-item]:focus')).toBeVisible();
    await expect(page.getByText('still reading')).toBeHidden();
  },
  async search({ app, page }) {
    await chooseMenu(app, 'search');
    await page.getByRole('searchbox').fill('seat map');
    await expect(page.locator('mark').first()).toBeVisible();
  },
  async audit({ app, page }) {
    await chooseMenu(app, 'audit');
    await heading(page, 'Audit');
    await expect(page.getByRole('table').first()).toBeVisible();
  },
  async history({ app, page }) {
    await page.getByRole('checkbox').first().click();
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await chooseMenu(app, 'history');
    await heading(page, 'History');
  },
  async findings({ page }) {
    await fixReading(page, 'Check the Markdown');
    await expect(page.getByRole('button', { name: 'Plan actions' })).toBeHidden();
    await expect(page.getByRole('heading', { level: 2 }).first()).toBeVisible();
  },
  async 'treat-as'({ page }) {
    await page.getByRole('button', { name: 'Section: Things to know' }).click();
    await page.getByRole('menuitem', { name: /^Treat/ }).click();
    await dialog(page);
  },
  async 'lost click'({ page, folder }) {
    const before = readText(folder, TODAY);
    await page.keyboard.type('jb');
    await expect(page.getByRole('button', { name: 'Undo' })).toBeVisible();
    rewrite(folder, `${before}\n- [ ] A new task\n`);
    await expect(page.getByRole('button', { name: 'Restore' })).toBeVisible();
  },
  async 'fix reading'({ page }) {
    await page.keyboard.type('jw');
    await expect(page.getByRole('dialog').getByText(/^A (task|decision)\./)).toBeVisible();
  },
  async 'message bounds'({ page }) {
    await page.getByRole('button', { name: /^\d+ to send$/ }).press('Enter');
    await expect(page.locator('[data-item]:focus')).toContainText('Copy');
    await page.keyboard.type('}');
    await expect(page.getByRole('option').first()).toBeVisible();
  },
  async always({ page }) {
    await page.keyboard.type('j.');
    await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Always/ })
      .click();
    await dialog(page);
  },
  corrections: ({ page }) => fixReading(page, 'Your corrections').then(() => dialog(page)),
  menu: ({ page }) => planAction(page),
  palette: ({ app, page }) => chooseMenu(app, 'palette').then(() => dialog(page)),
  help: ({ app, page }) => chooseMenu(app, 'help').then(() => dialog(page)),
  settings: ({ app, page }) => chooseMenu(app, 'settings').then(() => dialog(page)),
  'add-task': ({ app, page }) => chooseMenu(app, 'add-task').then(() => dialog(page)),
  // Last, since an open editor outlives a reload.
  async editor({ page }) {
    await page.getByRole('button', { name: 'Edit' }).first().click();
    await expect(page.locator('textarea')).toBeFocused();
  },
};

export async function setTheme(page: Page, theme: 'light' | 'dark') {
  await callApi(page, 'settings.update', { theme });
  await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
}

/** Back to today's cockpit, with the archive indexed. */
export async function reset(page: Page) {
  // A reload keeps the scroll.
  await page.evaluate(() => document.querySelector('[data-scroller]')?.scrollTo(0, 0));
  await page.reload();
  await expect(page.locator('[data-item]').first()).toBeVisible();
  await expect(page.locator('nav [aria-label=Recent]')).toContainText('open');
  await expect(page.locator('nav progress')).toHaveCount(0);
}
