import { planOf } from '../main/slack/testing/plan';
import { rewrite, TODAY } from './cockpit-plan';
import { daysAgo, expect, readClipboard, readText } from './support/app';
import { chooseRow, openInbox } from './support/inbox';
import { expectAccessible } from './support/axe';
import { button, NO_SLACK, test } from './support/drafts';
import { SMALL_PLAN } from './support/plans';

const YESTERDAY = `${daysAgo(1)}.md`;
const refund = (amount, title = 'Refund', to = '#eng') =>
  planOf(to, `The refund of ${amount} euros went out this morning.`, title);

test('when the options are swapped under an answer, it shows what was chosen and asks again', async ({
  show,
}) => {
  const { page, folder } = await show({ [TODAY]: SMALL_PLAN });
  const read = () => readText(folder, TODAY);
  await button(page, 'Ship it').click();
  await expect.poll(read).toContain('**Decided:** Option A');
  rewrite(folder, read().replace('A: Ship it', 'A: Wait a week').replace('B: Wait a week', 'B: Ship it'));

  const card = page.getByRole('group', { name: /^Decision/ });
  await expect(card.getByRole('status')).toContainText('You chose A: Ship it');
  await expect(card.getByRole('button', { pressed: true })).toHaveCount(0);
  await expectAccessible(page);
  await button(page, 'Ship it').click();
  await expect.poll(read).toContain('**Decided:** Option B');
  await expect(card.getByRole('status')).toBeHidden();
});

test('a copy says at once that it is stale, and Mark sent records the words that were sent', async ({
  open,
}) => {
  const { page, card, dialog, read, write } = await open(refund(40), NO_SLACK);
  await button(card, 'Copy').click();
  await expect.poll(readClipboard).toContain('40 euros');
  write(refund(90));
  await expect(page.getByRole('alert')).toContainText('A draft that you copied has changed');
  await page.reload();
  await expect(card.getByRole('deletion')).toHaveText('40');
  await expect(card.getByRole('insertion')).toHaveText('90');
  await expectAccessible(page);

  await card.press('s');
  await button(dialog, 'I sent what I copied').click();
  await expect.poll(read).toContain('The later change was not sent');
  expect(read()).toMatch(/40 euros[^]*\*\*Sent:\*\*/);
  await page.keyboard.press('u');
  await expect.poll(read).toBe(refund(90));

  await test.step('it follows the draft to a new recipient, and a new copy ends it', async () => {
    write(refund(40, 'Refund', '#general'));
    await expect(card.getByRole('insertion')).toHaveText('general');
    await button(card, 'Copy').click();
    await expect(card.getByRole('status')).toBeHidden();
    await expect(page.getByRole('alert')).toBeHidden();
    await button(card, 'Mark sent').click();
    await expect.poll(read).toContain('**Sent:**');
  });

  write(read().replace('40 euros', '90 euros'));
  await expect(card).toContainText('This draft was changed after you sent it');
});

test('a near twin of a sent draft warns before Copy and Send, wherever it stands', async ({
  open,
  slack,
}) => {
  const files = { [TODAY]: refund(40), [YESTERDAY]: refund(45) };
  const { page, card, dialog, folder } = await open(null, { files });
  const warning = `A message much like this was already sent to #eng, from ${TODAY}.`;
  await button(card, 'Mark sent').click();
  await expect.poll(() => readText(folder, TODAY)).toContain('**Sent:**');
  await openInbox(page);
  const old = card.filter({ hasText: '45 euros' });
  await expect(old).toContainText(warning);
  await button(old, 'Copy').click();
  await expect(page.getByText(`Copied. ${warning}`)).toBeVisible();

  await button(old, 'Send').click();
  await expect(dialog).toContainText(warning);
  await expect(button(dialog, 'Send now')).toBeDisabled();
  await dialog.getByRole('checkbox', { name: 'Send it as it is' }).check();
  await expect(button(dialog, 'Send now')).toBeEnabled();
  await button(dialog, 'Cancel').click();
  expect(slack.posts).toEqual([]);

  await test.step('reworded and moved, with no mark left in any file', async () => {
    rewrite(folder, refund('forty', 'Money back').replace('## Drafts', '## Messages to send'));
    await chooseRow(page, 'forty');
    await expect(page.getByRole('group', { name: /^Draft: Money back/ })).toContainText(
      'already sent to #eng, from this plan',
    );
  });
});

test('a twin is known from a mark that the agent wrote, until that mark goes', async ({ open }) => {
  const files = { [TODAY]: refund(40), [YESTERDAY]: `${refund(45)}\n**Sent:** 10:00\n` };
  const { card, folder } = await open(null, { files, ...NO_SLACK });
  await expect(card).toContainText(`already sent to #eng, from ${YESTERDAY}`);
  rewrite(folder, refund(45), YESTERDAY);
  await expect(card).not.toContainText('already sent');
});
