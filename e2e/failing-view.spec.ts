import { rewrite } from './cockpit-plan';
import { expect, test } from './support/app';
import { button } from './support/drafts';
import { taskBox, TODAY } from './support/plans';
import { YARD } from './support/yard';

/** Makes the page throw when it draws an element with some words in an attribute. Gives the way to mend that. */
async function breakDrawingOf(page, words) {
  await page.evaluate((words) => {
    const { setAttribute } = Element.prototype;
    window.mend = () => (Element.prototype.setAttribute = setAttribute);
    Element.prototype.setAttribute = function (name, value) {
      if (String(value).includes(words)) throw new Error('Broken on purpose');
      setAttribute.call(this, name, value);
    };
  }, words);
  return () => page.evaluate(() => void window.mend());
}

test('a part that throws shows its error and a way back, and the rest works on', async ({
  launch,
  pageFaults,
}) => {
  pageFaults.expect(/Broken on purpose/);
  const { page, folder } = await launch({ files: { [TODAY]: YARD } });
  const answer = page.getByRole('textbox', { name: 'Your answer' });
  await button(page, 'Other…').first().click();
  await page.keyboard.type('Hire one');

  await test.step('an item', async () => {
    const mend = await breakDrawingOf(page, 'Buy nails');
    rewrite(folder, `${YARD}- [ ] Buy nails\n`);
    await expect(page.getByRole('alert')).toContainText('This task could not be shown: Broken on purpose');
    await expect(answer).toBeFocused();
    await expect(page.getByRole('checkbox')).toHaveCount(3);
    await mend();
    await button(page, 'Try again').click();
    await expect(taskBox(page, 'Buy nails')).toBeVisible();
  });

  await test.step('a dialog', async () => {
    const mend = await breakDrawingOf(page, 'Type a command');
    await page.keyboard.press('ControlOrMeta+k');
    await expect(page.getByRole('alert')).toContainText('That could not be shown: Broken on purpose');
    await button(page, 'Dismiss').click();
    await mend();
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox').press('Escape');
    await expect(answer).toBeFocused();
  });

  await test.step('a view', async () => {
    await breakDrawingOf(page, 'Search all plans');
    await button(page, 'Search').click();
    await expect(page.getByRole('alert')).toHaveText('Broken on purpose');
    await expect(button(page, 'Search')).toBeVisible();
    await button(page, 'Back to the plan').click();
    await expect(answer).toHaveValue('Hire one');
  });
});
