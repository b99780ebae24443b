import { rewrite } from './cockpit-plan';
import { expect, test } from './support/app';
import { button } from './support/drafts';
import { taskBox, TODAY } from './support/plans';

const planOf = (day, plant) =>
  `# Plan\n\n## Greenhouse, ${day}\n\n- ${plant}\n- Mint\n\n## Tasks\n\n- [ ] Oil the gate\n`;

test('a rule that is set on a dated heading holds under it, and on the next day', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: planOf('Thursday 24 December', 'Tomatoes') });
  await expect(taskBox(page, 'Oil the gate')).toBeVisible();
  await page.keyboard.press('v');
  await page
    .getByRole('heading', { name: 'Greenhouse' })
    .click({ button: 'right', position: { x: 20, y: 10 } });
  await page.getByRole('menuitem', { name: 'Fix reading…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Always, under this heading' }).click();
  await expect(page.getByRole('dialog')).toContainText('Each entry under “Greenhouse');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(taskBox(page, 'Tomatoes')).toBeVisible();
  rewrite(folder, planOf('Friday 25 December', 'Basil'));
  await expect(taskBox(page, 'Basil')).toBeVisible();
});
