import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { daysAgo, expect, readText, test } from './support/app';

const [TODAY, YESTERDAY, EARLIER] = [0, 1, 5].map((days) => `${daysAgo(days)}.md`);
const draft = (to: string, body: string) => `## Drafts\n\n### Note\n\n**Send to:** ${to}\n\n> ${body}\n`;

const FILES = {
  [TODAY]: '# Today\n\n## Tasks\n\n- [ ] **Sign the lease** — the keys come at noon\n',
  [YESTERDAY]: `# Before\n\n## Decisions needed\n\n### Lunch?\n\n**Option A:** Soup\n**Option B:** Noodles\n\n## Sourdough\n\n明日の会議室 is booked.\n`,
  [EARLIER]:
    '# Earlier\n\n## Tasks\n\n- [ ] **Sign the lease** — soon\n- [ ] **Water the fern** — it droops\n- [ ] Oil the gate\n',
  'drafts/thanks.md': draft('#design', 'Lovely work.'),
};

const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Plans and views' });
const heading = (page: Page, name: string) =>
  page.getByRole('main').getByRole('heading', { name, exact: true });

async function visit(page: Page, view: string) {
  await sidebar(page).getByRole('button', { name: 'Command palette' }).click();
  await page.getByRole('option', { name: new RegExp(`^${view}`) }).click();
  await expect(heading(page, view)).toBeVisible();
}

test('the calendar counts what is open, follows the files, and moves by keys', async ({ show }) => {
  const { page, folder } = await show(FILES);
  await page.getByRole('button', { name: 'Calendar', exact: true }).click();
  const today = page.getByRole('grid').locator('[aria-current=date]');
  await expect(today).toHaveAccessibleName(/1 plan, 1 open$/);
  await page.getByRole('checkbox', { name: /Sign the lease/ }).click();
  await expect(today).toHaveAccessibleName(/1 plan$/);
  fs.writeFileSync(path.join(folder, `${daysAgo(0)}-reply.md`), draft('#legal', 'Any news?'));
  await expect(today).toHaveAccessibleName(/2 plans, 1 open$/);

  await today.focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /Noodles/ })).toBeVisible();
});

test('search finds as one types, and jumps into a collapsed section', async ({ show }) => {
  const { page } = await show(FILES);
  await page.getByRole('checkbox').waitFor();
  await page.keyboard.press('/');
  const field = page.getByRole('searchbox', { name: 'Search all plans' });
  await field.pressSequentially('leas');
  await expect(page.locator('mark')).toHaveText(['leas', 'leas']);
  await field.fill('zebra');
  await expect(heading(page, 'Nothing matches “zebra”')).toBeVisible();

  await field.fill('会議');
  await expect(page.locator('mark')).toHaveText(['会議']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(field).toBeHidden();
  await expect(page.getByText('明日の会議室 is booked.')).toBeInViewport();
});

test('the Audit shows an unknown heading, and lets the user give it a kind', async ({ show }) => {
  const { page, folder } = await show(FILES);
  await visit(page, 'Audit');
  await expect(page.getByRole('img', { name: /50% of 2 headings typed/ })).toBeVisible();
  const row = page.getByRole('group', { name: 'Sourdough' });
  await expect(row).toContainText('consider adding');
  await row.getByRole('button', { name: /^Treat/ }).click();
  await page.getByRole('menuitem', { name: 'Briefing' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Every heading has a kind.')).toBeVisible();
  expect(readText(folder, 'plandeck.json')).toMatch(/sourdough/i);
});

test('each view says so when it has nothing to show, and names a bad file', async ({ show }) => {
  const { page } = await show({ [TODAY]: 'A quiet day.\n', 'photo.md': Buffer.alloc(64, '\x89\0\0\0\x01') });
  for (const [view, title] of [
    ['Inbox', 'Not everything could be read'],
    ['Audit', 'No headings to audit'],
  ]) {
    await visit(page, view);
    await expect(heading(page, title)).toBeVisible();
    await expect(page.getByRole('main')).toContainText('photo.md');
  }
});
