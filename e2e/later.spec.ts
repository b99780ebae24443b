import fs from 'node:fs';
import { daysAgo, expect, readText, test } from './support/app';
import { expectAccessible } from './support/axe';
import { callApi } from './support/engine';
import { TODAY } from './support/plans';

const PLAN = `# Plan

## Decisions needed

### Which van?

**Option A:** Small

**Option B:** Large

## Tasks

- [ ] Oil the gate
- [pending] Hang the door
`;

const item = (page, text) => page.locator('[data-item]', { hasText: text });

async function groups(page, today) {
  const { value } = await callApi(page, 'items.inbox', { today });
  return Object.fromEntries(value.map(({ text, group }) => [text, group]));
}

test('Later and Drop write what the file has a mark for, and keep the rest beside it', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  const [today, day] = [daysAgo(0), daysAgo(-3)];
  for (const text of ['Oil the gate', 'Which van?']) {
    await item(page, text).click({ position: { x: 300, y: 12 } });
    await page.keyboard.press('l');
    const when = page.getByRole('combobox', { name: 'Until when?' });
    await when.fill('some time');
    await expect(page.getByText('That is no day to come')).toBeVisible();
    await when.fill('in 3 days');
    await expectAccessible(page);
    await when.press('Enter');
    await expect(page.getByText(`Put off "${text}" until`).first()).toBeVisible();
  }
  await item(page, 'Hang the door').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Drop' }).click();
  await expect(item(page, 'Hang the door')).toContainText('You dropped this');
  await expect(item(page, 'Which van?')).toContainText('Put off until');
  expect(readText(folder, TODAY)).toBe(
    PLAN.replace('[ ] Oil the gate', `[>] Oil the gate (not before ${day})`),
  );
  await expect
    .poll(() => groups(page, today))
    .toEqual({ 'Oil the gate': 'upcoming', 'Which van?': 'upcoming' });
  expect(await groups(page, day)).toEqual({ 'Oil the gate': 'today', 'Which van?': 'today' });

  for (let steps = 3; steps > 0; steps -= 1) await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => readText(folder, TODAY)).toBe(PLAN);
  expect(Object.values(await groups(page, today))).toEqual(['today', 'today', 'today']);
});

test('a task moves to a day that has no plan yet, and undo takes that plan away again', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  await item(page, 'Oil the gate').press('m');
  await page.getByRole('textbox', { name: 'A day to come' }).fill('tomorrow');
  await page.keyboard.press('Enter');
  await expect(item(page, 'Oil the gate')).toBeHidden();
  expect(readText(folder, `${daysAgo(-1)}.md`)).toContain('- [ ] Oil the gate');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => fs.readdirSync(folder)).toEqual([TODAY]);
  expect(readText(folder, TODAY)).toBe(PLAN);
});
