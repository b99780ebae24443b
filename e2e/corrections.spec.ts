import fs from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { daysAgo, expect, readClipboard, readText, test } from './support/app';
import { TODAY } from './support/plans';

const MESSAGE = ['Hi Sam,', 'The van is late, and will come on Monday.', 'Can you let the driver in?'];
const ASIDE = 'He owes us a favour.';
const PLAN = `# Plan

## Tasks

- [ ] Lunch with Ana
- [ ] Call the bank

## Drafts

### For Sam

**To:** sam@example.com

${[...MESSAGE, ASIDE].join('\n\n')}

## Greenhouse

- Tomatoes
- Basil

The heater is on its last legs.
`;

const box = (page: Page, name: string) => page.getByRole('checkbox', { name });

async function choose(target: Locator, name: string) {
  await target.click({ button: 'right', position: { x: 12, y: 8 } });
  await target.page().getByRole('menuitem', { name }).click();
}

async function expectCopied(page: Page, paragraphs: string[]) {
  await expect(async () => {
    await page.getByRole('button', { name: 'Copy', exact: true }).click();
    expect(readClipboard()).toBe(paragraphs.join('\n\n'));
  }).toPass({ timeout: 30_000 });
}

test('the reading is explained and corrected by right click, menu and key, and the plan stays as it is', async ({
  launch,
}) => {
  const { app, page, folder, home } = await launch({ files: { [TODAY]: PLAN } });
  const dialog = page.getByRole('dialog');
  await expect(box(page, 'Lunch')).toBeVisible();
  await page.keyboard.press('v');

  await test.step('a ticked task is explained, dismissed by key, and brought back', async () => {
    await box(page, 'Lunch').click();
    await expect.poll(() => readText(folder, TODAY)).toContain('[x] Lunch');
    await page.keyboard.press('.');
    await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
    await expect(dialog).toContainText(/A task\. It .*box/);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('group', { name: 'Done task' })).toBeFocused();
    await page.keyboard.press('Shift+X');
    await expect(box(page, 'Lunch')).toBeHidden();
    await expect(
      page.getByRole('button', { name: 'Dismiss', exact: true }).and(page.locator('main *')),
    ).toHaveCount(0);
    await page.keyboard.press('u');
    await expect(box(page, 'Lunch')).toBeChecked();
    await page.keyboard.press('u');
    await expect.poll(() => readText(folder, TODAY)).toBe(PLAN);
    // Undo takes the focus to its item, which would close a menu that was opened before then.
    await expect(page.getByText('Undone: Ticked')).toBeVisible();
    await expect(box(page, 'Lunch')).not.toBeChecked();
  });

  await test.step('a message ends by right click, and starts by key', async () => {
    await choose(page.getByText(MESSAGE[2], { exact: true }), 'The message ends here');
    await expectCopied(page, MESSAGE);
    await page.keyboard.press('{');
    await expect(dialog.getByRole('option', { name: 'Hi Sam,', selected: true })).toBeVisible();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expectCopied(page, MESSAGE.slice(1));
    await page.getByRole('button', { name: 'More', exact: true }).click();
    await page.getByRole('menuitem', { name: 'Copy with the words around it' }).click();
    await expect.poll(readClipboard).toBe([...MESSAGE, ASIDE].join('\n\n'));
  });

  await test.step('a paragraph becomes a decision, and a line a task', async () => {
    await choose(page.getByText('The heater is on'), 'Make it a decision');
    await expect(page.getByRole('group', { name: /^Decision: The heater/ })).toBeVisible();
    await page.keyboard.press('Shift+T');
    await dialog.getByRole('combobox').fill('basil');
    await page.keyboard.press('Enter');
    await expect(box(page, 'Basil')).toBeVisible();
  });

  await test.step('a rule for the heading is previewed as a plan', async () => {
    await choose(page.getByText('Tomatoes', { exact: true }), 'Fix reading…');
    await dialog.getByRole('button', { name: 'Always, under this heading…' }).click();
    await expect(dialog).toContainText('would have 1 more task');
    await expect(dialog.locator('[type=checkbox]')).toHaveCount(2);
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect(dialog).toBeHidden();
    await expect(box(page, 'Tomatoes')).toBeVisible();
    expect(fs.readdirSync(folder)).toEqual([TODAY]);
    expect(readText(folder, TODAY)).toBe(PLAN);
  });

  await test.step('a corrected message can be edited', async () => {
    await page.getByRole('button', { name: 'Edit', exact: true }).click();
    await page
      .getByRole('group', { name: /^Draft/ })
      .getByRole('textbox')
      .fill('All is well now.');
    await page.getByRole('button', { name: 'Save' }).click();
    await expectCopied(page, ['All is well now.']);
    expect(readText(folder, TODAY)).toContain(ASIDE);
  });

  await test.step('they hold in a later plan after a restart, until they are forgotten', async () => {
    await app.close();
    const later = path.join(folder, `${daysAgo(-1)}.md`);
    fs.writeFileSync(later, '# Plan\n\n## Greenhouse\n\n- Mint\n');
    const { page } = await launch({ folder: later, home });
    await expect(box(page, 'Mint')).toBeVisible();
    await page.getByRole('button', { name: 'Plan actions' }).click();
    await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
    await page.getByRole('button', { name: 'Your corrections' }).click();
    await page.getByRole('listitem', { name: 'Greenhouse' }).getByRole('button', { name: 'Forget' }).click();
    await expect(page.getByRole('listitem', { name: 'Greenhouse' })).toBeHidden();
    await page.keyboard.press('Escape');
    await expect(page.getByText('Nothing needs you')).toBeVisible();
  });
});
