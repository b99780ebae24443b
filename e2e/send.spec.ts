import { once } from 'node:events';
import { faults, THREAD, TOKEN } from '../main/slack/testing/fake-slack';
import { planOf } from '../main/slack/testing/plan';
import { expect } from './support/app';
import { expectAccessible } from './support/axe';
import { button, test } from './support/drafts';
import { isServed } from './support/engine';

const POST = 'chat.postMessage';

async function sendNow({ card, dialog }) {
  await button(card, 'Send').click();
  await button(dialog, 'Send now').click();
}

test('it asks who is meant, shows what it will post, and posts that once', async ({ open, slack }) => {
  const { page, card, dialog, read } = await open(
    planOf(`@sam · thread ${THREAD.parent}`, '**Fixed** & told @noor'),
  );
  await button(card, 'Send').click();
  await expect(dialog.getByRole('button', { name: '@Sam' })).toHaveCount(2);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Sam Okafor' }).click();
  await dialog.getByRole('combobox', { name: '@noor' }).selectOption('U0NOOR0001');
  await expect(dialog).toContainText('Notifies@Sam Okafor, @Noor Farouk');
  await expect(dialog).toContainText('Is the import job down?');
  const text = await dialog.locator('pre').textContent();
  await expectAccessible(page);

  await button(dialog, 'Send now').dblclick();
  await expect
    .poll(read)
    .toMatch(/\*\*Sent:\*\* .*1777475640\.000101.*archives\/D0SAMOKA01\/p1777475640000101/);
  await expect(button(card, 'Mark unsent')).toBeVisible();
  expect(text).toBe('*Fixed* &amp; told <@U0NOOR0001>');
  expect(slack.posts).toEqual([{ channel: 'D0SAMOKA01', thread_ts: THREAD.parent, text }]);

  await expect(page.getByText('Sent to @Sam Okafor', { exact: true })).toBeVisible();
  await page.keyboard.press('u');
  await expect(page.getByText('Undone: Marked "Release note" sent')).toBeVisible();
});

test('a draft that changes behind the dialog is asked about again, and @channel needs a tick', async ({
  open,
  slack,
}) => {
  const { page, card, dialog, write } = await open(planOf('#eng', '@channel at ten'));
  const consent = dialog.getByRole('checkbox', { name: 'Notify everyone in #eng' });
  await button(card, 'Send').click();
  await consent.check();
  write(planOf('#eng', '@channel at noon'));
  await expect(dialog).toContainText('The draft changed');
  await button(dialog, 'Review again').click();
  await expect(dialog).toContainText('<!channel> at noon');
  await expect(button(dialog, 'Send now')).toBeDisabled();
  await expectAccessible(page);
  await consent.check();
  await button(dialog, 'Send now').click();
  await expect(dialog).toBeHidden();
  expect(slack.posts).toEqual([{ channel: 'C0ENG00001', text: '<!channel> at noon' }]);
});

test('each refusal is explained, and the draft stays', async ({ open, slack }) => {
  const app = await open(planOf());
  const { page, card, dialog, read, write } = app;
  const expectRefusal = async (words, plan) => {
    await expect(dialog.getByRole('alert')).toContainText(new RegExp(`Nothing was sent.*${words}`));
    expect(read()).toBe(plan);
    await button(dialog, 'Cancel').click();
  };
  for (const [fault, words] of [
    [faults.http(429, { 'retry-after': '30' }), 'Try again in 30 s'],
    [faults.error('token_revoked'), 'revoked'],
    [faults.error('missing_scope', { needed: 'chat:write' }), 'chat:write'],
  ]) {
    slack.next(POST, fault);
    await sendNow(app);
    await expectRefusal(words, planOf());
  }
  for (const [to, body, words] of [
    ['#nowhere', 'Anyone?', 'no channel #nowhere'],
    ['#eng', 'Long. '.repeat(7000), 'too long'],
  ]) {
    write(planOf(to, body));
    await expect(card).toContainText(to);
    await button(card, 'Send').click();
    await expectRefusal(words, planOf(to, body));
  }
  write(planOf());
  await expect(card).toContainText('#releases');
  await slack.close();
  await sendNow(app);
  await expect(dialog.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
  await expectRefusal('offline', planOf());
  expect([slack.count(POST), slack.posts]).toEqual([3, []]);
});

test('after a timeout the draft may have been sent, with a link to check', async ({ open, slack }) => {
  const app = await open(planOf(), { env: { PLANDECK_SLACK_TIMEOUT: '8' } });
  const { page, card, dialog, opened, read } = app;
  slack.next(POST, faults.hangAfterActing);
  await sendNow(app);
  await expect(dialog).toContainText('did not answer in time');
  await button(dialog, 'Done').click();
  await expect(card).toContainText('may have been sent to #releases');
  await expectAccessible(page);
  await card.getByRole('link', { name: 'Check in Slack' }).click();
  await expect.poll(opened).toEqual([expect.stringContaining('C0RELEASE1')]);
  await button(card, 'It arrived').click();
  await expect.poll(read).toContain('**Sent:**');
  expect(slack.count(POST)).toBe(1);
});

test('after a crash in mid-post, it takes a tick to post again', async ({ open, slack }) => {
  const first = await open(planOf());
  slack.next(POST, faults.hangAfterActing);
  await sendNow(first);
  await expect.poll(() => slack.posts.length).toBe(1);
  const process = first.app.process();
  process.kill('SIGKILL');
  await once(process, 'exit');

  const { card, dialog } = await open(null, { folder: first.folder, home: first.home });
  await expect(card).toContainText('may have been sent');
  await button(card, 'Send').click();
  await expect(button(dialog, 'Send again')).toBeDisabled();
  expect(slack.count(POST)).toBe(1);
  await dialog.getByRole('checkbox', { name: 'Post it again' }).check();
  await button(dialog, 'Send again').click();
  await expect(button(card, 'Mark unsent')).toBeVisible();
  expect(slack.count(POST)).toBe(2);
});

test('a second process cannot post what the first is posting', async ({ open, slack, serve, visit }) => {
  const first = await open(planOf(), { env: { PLANDECK_SLACK_TIMEOUT: '600' } });
  const server = await serve(['serve', first.folder], { home: first.home, env: slack.env });
  const tab = await visit(server.url);
  await button(tab, 'Send').click();
  await expect(button(tab, 'Send now')).toBeEnabled();
  slack.next(POST, faults.hangAfterActing);
  await sendNow(first);
  await expect.poll(() => slack.posts.length).toBe(1);
  await button(tab, 'Send now').click();
  await expect(tab.getByRole('dialog')).toContainText('Another window');
  expect(slack.count(POST)).toBe(1);
  // A server that is asked to stop waits for its post, which never ends.
  if (isServed(first.app)) first.app.process().kill('SIGKILL');
});

test('it says sent when the mark cannot be written, and when the agent erases it', async ({
  open,
  slack,
}) => {
  const app = await open(planOf());
  const { page, card, read, write } = app;
  slack.next(
    POST,
    faults.meanwhile(() => write('# Plan\n')),
  );
  await sendNow(app);
  await expect(page.getByText('Sent to #releases, but the plan could not be marked').first()).toBeVisible();
  write(planOf());
  await expect(card).toContainText('This was sent to #releases');
  await button(card, 'Write that in the plan').click();
  await expect.poll(read).toContain('1777475640.000101');

  write(`${planOf()}\n## Tasks\n\n- [ ] Rewritten\n`);
  await expect(page.getByRole('checkbox', { name: 'Rewritten' })).toBeVisible();
  await expect(button(card, 'Send')).toHaveCount(0);
  expect(slack.count(POST)).toBe(1);
});

test('Settings tests the connection, and never shows the token', async ({ open, slack }) => {
  const { page, dialog } = await open(planOf());
  await button(page, 'Settings').click();
  await button(dialog, 'Test connection').click();
  await expect(dialog).toContainText('Connected to Acme as robin.');
  await expectAccessible(page);
  slack.next('auth.test', faults.error('token_revoked'));
  await button(dialog, 'Test connection').click();
  await expect(dialog.getByRole('alert')).toContainText('revoked');
  expect(await page.content()).not.toContain(TOKEN);
});
