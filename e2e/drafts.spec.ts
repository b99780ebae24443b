import path from 'node:path';
import { PATH, planOf } from '../main/slack/testing/plan';
import { expect, NO_ENGINE, readClipboard, runCli } from './support/app';
import { expectAccessible } from './support/axe';
import { button, NO_SLACK, test } from './support/drafts';

const BODY = '**Out** & [live](https://example.com/a), @sam:\n- one\n- `two`';
const HTML =
  '<p><strong>Out</strong> &amp; <a href="https://example.com/a">live</a>, @sam:</p><ul><li>one</li><li><code>two</code></li></ul>';
const MRKDWN = '*Out* &amp; <https://example.com/a|live>, @sam:\n• one\n• `two`';
const mail = (body) =>
  `# Mail\n\n**To:** Mira <mira@example.com>\n**Cc:** lee@example.com\n**Subject:** Q&A\n\n${body}\n`;

test('Copy fills both clipboard types, and Mark sent is one key away', async ({ open, slack }) => {
  const plan = planOf('#releases', BODY);
  const { page, card, read } = await open(plan, { env: { PLANDECK_SLACK_TOKEN: '' } });
  await expect(card.getByRole('button', { name: /copy/i })).toHaveCount(1);
  await expect(button(card, 'Send')).toHaveCount(0);
  await button(card, 'Copy').click();
  await expect.poll(() => readClipboard()).toBe(BODY);
  expect(readClipboard('text/html')).toContain(HTML);
  await expectAccessible(page);

  for (const [key, mark, back] of [
    ['s', '**Sent:**', 'Mark unsent'],
    ['x', '**Skipped:**', 'Bring back'],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(read).toContain(mark);
    await expect(card).toContainText('Out & live');
    await button(card, back).click();
    await expect.poll(read).toBe(plan);
  }
  expect(slack.count('auth.test')).toBe(0);
});

test('the menu copies the block alone, plain text and Slack markup', async ({ open }) => {
  const body = 'Try **this**:\n\n```sh\nmake all\n```';
  const { page, card } = await open(`## Drafts\n\n**Send to:** #eng\n\n${body}\n`, NO_SLACK);
  for (const [name, text, hasHtml] of [
    ['Copy the block alone', 'make all', true],
    ['Copy as plain text', body, false],
    ['Copy as Slack markup', 'Try *this*:\n\n```\nmake all\n```', false],
  ]) {
    await button(card, 'More').click();
    await page.getByRole('menuitem', { name }).click();
    await expect.poll(() => readClipboard()).toBe(text);
    expect(readClipboard('text/html').includes('<pre>')).toBe(hasHtml);
  }
});

test('plandeck copy prints each form', NO_ENGINE, async ({ tempFolder }) => {
  const file = path.join(tempFolder({ [PATH]: planOf('#releases', BODY) }), PATH);
  const [{ id }] = JSON.parse((await runCli(['parse', file, '--json'])).stdout).drafts;
  for (const [flags, form] of [
    [[], BODY],
    [['--as', 'html'], HTML],
    [['--as', 'mrkdwn'], MRKDWN],
  ]) {
    expect(await runCli(['copy', file, id, ...flags])).toEqual({ code: 0, stdout: `${form}\n`, stderr: '' });
  }
  expect(await runCli(['copy', file, 'nope'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(PATH),
  });
  expect(await runCli(['copy', file, id, '--as', 'pdf'])).toMatchObject({ code: 2, stdout: '' });
});

test('Open makes a mail, and copies a body that is too long for the link', async ({ open }) => {
  const { page, card, write, opened } = await open(mail('Hi Mira,\n\n100% done?'), NO_SLACK);
  const link = 'mailto:mira@example.com?cc=lee@example.com&subject=Q%26A';
  await button(card, 'Open').click();
  await expect.poll(opened).toEqual([`${link}&body=Hi%20Mira%2C%0D%0A%0D%0A100%25%20done%3F`]);

  const long = 'A long story. '.repeat(200).trim();
  write(mail(long));
  await expect(card).toContainText('A long story.');
  await button(card, 'Open').click();
  await expect(page.getByText('too long for a link, so it was copied').first()).toBeVisible();
  expect([(await opened())[1], readClipboard()]).toEqual([link, long]);
});

test('Open asks which person is meant, and copies the body to paste there', async ({ open }) => {
  const { card, dialog, opened } = await open(planOf('@sam', 'Lunch?'));
  await button(card, 'Open').click();
  await dialog.getByRole('button', { name: 'Sam Okafor' }).click();
  await expect.poll(opened).toEqual(['slack://user?team=T0ACME&id=U0SAMOKA01']);
  expect(readClipboard()).toBe('Lunch?');
});
