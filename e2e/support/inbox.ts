import { expect, type Page } from '@playwright/test';

/** A little longer than the Inbox ignores keys and clicks for, after a row has come into the pane by itself. */
const GLANCE_MS = 320;

export const inboxLink = (page: Page) =>
  page.getByRole('navigation', { name: 'Plans and views' }).getByRole('button', { name: /^Inbox/ });

export async function openInbox(page: Page) {
  await inboxLink(page).click();
  await expect(page.getByRole('heading', { name: 'Inbox', level: 1 })).toBeVisible();
}

export const list = (page: Page) => page.getByRole('region', { name: 'Rows' });
export const pane = (page: Page) => page.getByRole('region', { name: 'Content' });

/** The words of each row that shows, in one group or in all. */
export const rowTexts = (page: Page, group?: string) =>
  (group ? list(page).getByRole('list', { name: group }) : list(page)).locator('[data-text]');

export const row = (page: Page, text: string) =>
  list(page).getByRole('listitem').getByRole('button').filter({ hasText: text });

/** Waits until this row is the chosen one and its item has the focus, and then for as long as a glance takes. */
export async function expectChosen(page: Page, text: string) {
  await expect(row(page, text).and(page.locator('[aria-current]'))).toBeVisible();
  await expect(pane(page).locator('[data-stop]:focus')).toBeVisible();
  await page.waitForTimeout(GLANCE_MS);
}

export async function chooseRow(page: Page, text: string) {
  await row(page, text).click();
  await expectChosen(page, text);
}
