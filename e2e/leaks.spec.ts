import { PATH } from '../main/slack/testing/plan';
import { expect, readClipboard, runCli } from './support/app';
import { expectAccessible } from './support/axe';
import { button, test } from './support/drafts';

const COMMENTS = ['%% Not the rent. %%', '<!-- nine? -->'];
const WRITTEN = `Hi [First Name],\n\n${COMMENTS[0]}\n\nWe open at **ten** ${COMMENTS[1]} from Monday.`;
const TEXT = 'Hi [First Name],\n\nWe open at **ten** from Monday.';
const CAUTION = 'Still to fill in: [First Name].';
const planOf = (routing) => `# Plan\n\n## Drafts\n\n### Hours\n\n${routing}\n\n${WRITTEN}\n`;

test('comments leave by no door, a placeholder is named first, and Bcc stays blind', async ({
  open,
  slack,
}) => {
  const mail = planOf('**To:** r&d@x.example (bcc odile@cc.example.edu)\n**Subject:** Hours');
  const { page, card, dialog, folder, opened, read, write } = await open(mail);
  for (const shown of [...COMMENTS, 'Left out', CAUTION]) await expect(card).toContainText(shown);
  await expectAccessible(page);

  await button(card, 'Copy').click();
  await expect.poll(() => readClipboard()).toBe(TEXT);
  expect(readClipboard('text/html')).toContain(
    '<p>Hi [First Name],</p><p>We open at <strong>ten</strong> from Monday.</p>',
  );

  await button(card, 'Open').click();
  const body = encodeURIComponent(TEXT.replaceAll('\n', '\r\n'));
  await expect
    .poll(opened)
    .toEqual([`mailto:r%26d@x.example?bcc=odile@cc.example.edu&subject=Hours&body=${body}`]);

  const [draft] = JSON.parse((await runCli(['parse', PATH, '--json'], { cwd: folder })).stdout).drafts;
  expect(draft).toMatchObject({ body: TEXT, leftOut: COMMENTS });
  expect(await runCli(['copy', PATH, draft.id], { cwd: folder })).toEqual({
    code: 0,
    stdout: `${TEXT}\n`,
    stderr: [...COMMENTS.map((comment) => `Left out: ${comment}`), CAUTION]
      .map((line) => `plandeck: ${line}\n`)
      .join(''),
  });

  await button(card, 'Edit').click();
  await expect(card.getByRole('textbox')).toHaveValue(WRITTEN);
  await card.getByRole('textbox').fill(WRITTEN.replace('[First Name]', 'Odile'));
  await page.keyboard.press('Control+Enter');
  await expect.poll(read).toBe(mail.replace('[First Name]', 'Odile'));
  await expect(card).not.toContainText(CAUTION);

  write(planOf('**Send to:** #releases'));
  await button(card, 'Send').click();
  const send = dialog.getByRole('button', { name: /^Send/ });
  await expect(dialog).toContainText(CAUTION);
  await expect(dialog).not.toContainText('rent');
  await expect(send).toBeDisabled();
  await dialog.getByRole('checkbox', { name: 'Send it as it is' }).check();
  await send.click();
  await expect.poll(() => slack.posts.map(({ text }) => text)).toEqual([TEXT.replaceAll('**', '*')]);
});
