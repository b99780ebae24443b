import { expect, readClipboard } from './support/app';
import { expectAccessible } from './support/axe';
import { button, NO_SLACK, test } from './support/drafts';

const MESSAGE = 'The oven arrives on Tuesday.';
const NOTE = 'Note: the lift is out that day.';
const DRAFT = `# Plan\n\n## Drafts\n\n**Send to:** #eng\n\n${MESSAGE}\n\n${NOTE}\n`;
const asked = (text) => `# Plan\n\n## Decisions needed\n\n${text}\n`;

test('doubtful lines are shown, and one click puts them in the message', async ({ open }) => {
  const { page, card, read } = await open(DRAFT, NO_SLACK);
  const doubt = card.getByRole('group', { name: 'Doubtful lines' });
  await expect(doubt).toContainText(NOTE);
  await expectAccessible(page);
  await button(card, 'Copy').click();
  await expect.poll(() => readClipboard()).toBe(MESSAGE);

  await button(doubt, 'Put in').click();
  await expect(doubt).toBeHidden();
  await button(card, 'Copy').click();
  await expect.poll(() => readClipboard()).toBe(`${MESSAGE}\n\n${NOTE}`);
  expect(read()).toBe(DRAFT);
  await page.keyboard.press('u');
  await expect(doubt).toBeVisible();
});

test('Send asks about doubtful lines first', async ({ open, slack }) => {
  const { card, dialog } = await open(DRAFT);
  await button(card, 'Send').click();
  await expect(dialog).toContainText('is left out of the message');
  await expect(button(dialog, 'Send now')).toBeDisabled();
  await dialog.getByRole('checkbox').check();
  await button(dialog, 'Send now').click();
  await expect.poll(() => slack.posts).toEqual([{ channel: 'C0ENG00001', text: MESSAGE }]);
});

test('a question with no options is answered with a suggested answer', async ({ open }) => {
  const { page, read } = await open(asked('- Shall I book it?\n- Tuesday or Thursday?'), NO_SLACK);
  await expectAccessible(page);
  await button(page, 'Thursday').click();
  await button(page, 'No').click();
  await expect.poll(read).toMatch(/book it\?\n +\*\*Decided:\*\* No — [^]*\*\*Decided:\*\* Thursday — /);
});

test('several options are written together, once they are picked', async ({ open }) => {
  const plan = asked('### Which extras? Pick any.\n\n- A) Lunch\n- B) Parking\n- C) Wifi');
  const { page, read } = await open(plan, NO_SLACK);
  await button(page, 'Wifi').click();
  await button(page, 'Lunch').click();
  await expect(button(page, 'Wifi')).toHaveAttribute('aria-pressed', 'true');
  expect(read()).toBe(plan);
  await button(page, 'Answer with A, C').click();
  await expect.poll(read).toContain('**Decided:** Options A, C — ');
  await button(page, 'Wifi').click();
  await expect.poll(read).toContain('**Decided:** Option A — ');
});

test('a list under a question is made its options from the menu', async ({ open }) => {
  const { page, read } = await open(
    asked('**Which wood?**\n- Oak costs more\n- Pine dents easily'),
    NO_SLACK,
  );
  await page.getByText('Pine dents easily').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'These are the options' }).click();
  await button(page, 'Pine dents easily').click();
  await expect.poll(read).toContain('**Decided:** Option B');
});
