import { rewrite } from './cockpit-plan';
import { daysAgo, expect, readText, test } from './support/app';
import { button } from './support/drafts';
import { taskBox, TODAY } from './support/plans';
import { YARD } from './support/yard';

/** The second click waits for `between`, as the page may well be quicker than the hand. */
async function doubleClick(page, control, between = async () => {}) {
  await expect(control).toBeEnabled();
  await control.hover();
  await page.mouse.down();
  await page.mouse.up();
  await between();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

/** Writes are made in order, so once this tick has landed, an unmeant write would have too. */
async function settledText(page, folder) {
  await taskBox(page, 'Sweep the yard').click();
  await expect.poll(() => readText(folder, TODAY)).toContain('[x] Sweep');
  return readText(folder, TODAY).replace('[x] Sweep', '[ ] Sweep');
}

test('a double click on Answer answers, and one on Change only opens the decision', async ({ show }) => {
  const answered = YARD.replace('Blue\n', 'Blue\n\n**Decided:** Option A\n');
  const { page, folder } = await show({ [TODAY]: answered });
  await doubleClick(page, button(page, 'Change'), () => expect(button(page, 'Change')).toBeHidden());
  await button(page, 'Other…').first().click();
  await page.keyboard.type('Borrow one');
  await doubleClick(page, button(page, 'Answer'), () => expect(button(page, 'Change')).toBeVisible());
  expect((await settledText(page, folder)).match(/Decided:\*\* \w+/g)).toEqual(['Decided:** Borrow']);
});

test('a double click removes one note, ticks once and restores one tick', async ({ show }) => {
  const notes = 'heron\n  - **Note to agent:** One\n  - **Note to agent:** Two\n';
  const { page, folder } = await show({ [TODAY]: YARD.replace('heron\n', notes) });
  const remove = button(page, 'Remove note');
  await doubleClick(page, remove.first(), () => expect(remove).toHaveCount(1));
  const oneNote = YARD.replace('heron\n', 'heron\n  - **Note to agent:** Two\n');
  for (const name of ['Feed', 'Oil', 'Sweep']) await doubleClick(page, taskBox(page, name));
  await expect.poll(() => readText(folder, TODAY)).toBe(oneNote.replaceAll('[ ]', '[x]'));

  rewrite(folder, oneNote);
  const restore = page.getByRole('button', { name: /^Restore: / });
  await expect(restore).toHaveCount(3);
  await doubleClick(page, restore.first(), () => expect(restore).toHaveCount(2));
  expect(await settledText(page, folder)).toBe(oneNote.replace('[ ] Feed', '[x] Feed'));
});

test('a double click still selects a word, and steps twice where a control is for that', async ({ show }) => {
  const older = (days) => ({ [`${daysAgo(days)}.md`]: `${YARD}- [ ] Task of ${days} days ago\n` });
  const { page } = await show({ [TODAY]: YARD, ...older(1), ...older(2) });
  await expect(page.getByText('From earlier days')).toBeVisible();
  await page.getByText('Feed the heron').dblclick({ position: { x: 8, y: 8 } });
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe('Feed');
  await doubleClick(page, button(page, 'Previous plan'), () => expect(taskBox(page, '1 days')).toBeVisible());
  await expect(taskBox(page, '2 days')).toBeVisible();
});
