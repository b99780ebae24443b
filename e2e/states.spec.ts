import { TODAY } from './cockpit-plan';
import { daysAgo, expect, readText, test } from './support/app';
import { expectAccessible } from './support/axe';

const PLAN = `# Plan

## Tasks

- [ ] Pay the glazier ⏫ 📅 ${daysAgo(1)}
- [ ] Water the ferns 🔁 every week 🛫 ${daysAgo(3)} ⏳ ${daysAgo(-1)} 📅 ${daysAgo(0)}
- [ ] Sand the door
- [ ] Order the hinges [created:: ${daysAgo(9)}]  [due:: ${daysAgo(-9)}]
- [x] Measure the frame 📅 ${daysAgo(2)}
- [pending] Hang the door
`;

test('a task takes each state by key or from its menu, and shows its dates', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  const read = () => readText(folder, TODAY);
  const row = (text) => page.locator('[data-item]', { has: page.getByRole('checkbox', { name: text }) });

  await expect(row('Pay the glazier')).toContainText(/Priority high\s*Overdue: yesterday/);
  await expect(row('Water the ferns')).toContainText(/every week\s*Starts.*Scheduled tomorrow\s*Due today/);
  await expect(row('Measure the frame')).not.toContainText('Overdue');

  await row('Pay the glazier').press('i');
  await expect(row('Pay the glazier')).toHaveAccessibleName('Task in progress');
  await row('Sand the door').press('c');
  await expect(row('Order the hinges')).toBeFocused();
  await page.keyboard.press('l');
  await page.getByRole('option', { name: /Tomorrow/ }).click();
  await expect.poll(read).toMatch(/\[\/\] Pay[^]*\[-\] Sand.*\n- \[>\] Order/);
  await expect(page.getByRole('button', { name: '1/5 done' })).toBeVisible();
  await expectAccessible(page);

  await test.step('Bring back takes Later off again, and the key of a state does the same', async () => {
    await row('Order the hinges').press('.');
    await page.getByRole('menuitem', { name: 'Bring back' }).click();
    await row('Sand the door').press('c');
    await row('Pay the glazier').press('i');
    await expect.poll(read).toBe(PLAN);
  });

  await test.step('the menu writes the word that the tool has', async () => {
    await row('Hang the door').press('.');
    await expect(page.getByRole('menuitem', { name: 'Mark done' })).toBeVisible();
    await page.getByRole('menuitem', { name: 'Mark in progress' }).click();
    await expect.poll(read).toContain('- [in_progress] Hang');
    await expect(row('Hang the door')).toContainText('in progress');
  });

  await page.keyboard.press('u');
  await expect.poll(read).toContain('- [pending] Hang');
});
