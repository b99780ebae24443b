import path from 'node:path';
import { PATH, planOf } from '../main/slack/testing/plan';
import { expect, runCli } from './support/app';
import { expectAccessible } from './support/axe';
import { button, NO_SLACK, test } from './support/drafts';

const SHAPES = {
  fence: '**Send to:** #a\n\n```\nOld.\n```',
  'nested fences': '**Send to:** #b\n\n```\nOld.\n\n```sh\nls\n```\n\nBye.\n```',
  quote: '**Send to:** #c\n\n> Old.\n>\n> Bye.',
  'bare paragraphs': '**To:** d@example.com\n**Subject:** D\n\nOld.\n\nBye.',
  'prose and fences': '**Send to:** #e\n\nOld.\n\n```sh\nls\n```\n\nBye.\n\n**Grounding:** checked',
  indented: '**Send to:** #f\n\n    Old.\n      Bye.',
  'list item': '- The build broke.\n\n  **Send to:** #g\n\n  ```\n  Old.\n  ```',
  'same line': '**To:** @h\n**Draft reply:** Old.',
};
const HOSTILE =
  'New.\n\n```\n## Tasks\n- [ ] Not a task\n````\n\n---\n**Sent:** no\n**Send to:** #elsewhere\n> end';

test('every body shape can be edited, and no text breaks out', async ({ open }) => {
  const drafts = Object.entries(SHAPES).map(([name, text]) => `### Draft: ${name}\n\n${text}\n`);
  const { page, card, folder } = await open(
    `## Drafts\n\n${drafts.join('\n')}\n## Tasks\n\n- [ ] Real\n`,
    NO_SLACK,
  );
  const parse = async () => JSON.parse((await runCli(['parse', path.join(folder, PATH), '--json'])).stdout);
  const before = await parse();
  await expect(card).toHaveCount(drafts.length);

  for (const edit of [(body) => body.replace('Old', 'Plain'), () => HOSTILE]) {
    for (const [index, { body }] of before.drafts.entries()) {
      await card.nth(index).press('e');
      await expect(page.getByRole('textbox', { name: 'Message' })).toBeFocused();
      await page.getByRole('textbox', { name: 'Message' }).fill(edit(body));
      await page.keyboard.press('Control+Enter');
      await expect(button(card.nth(index), 'Copy')).toBeVisible();
    }
    expect(await parse()).toMatchObject({
      drafts: before.drafts.map(({ to, body }) => ({ to, body: edit(body), state: 'ready' })),
      tasks: [{ text: 'Real' }],
    });
  }
});

test('typing survives a rewrite, a reload, a retitled draft and a restart', async ({ open }) => {
  const { app, page, card, write, folder, home } = await open(planOf('#eng', 'Hello'));
  await button(card, 'Edit').click();
  await expect(card.getByRole('textbox')).toBeFocused();
  await page.keyboard.type(' wor');
  write(`${planOf('#eng', 'Hello')}\n## Tasks\n\n- [ ] Added\n`);
  await expect(page.getByRole('checkbox', { name: 'Added' })).toBeVisible();
  await page.keyboard.type('ld');
  await page.reload();
  await expect(card.getByRole('textbox')).toHaveValue('Hello world');
  write(planOf('#eng', 'Hello', 'Greeting'));
  await expect(card).toContainText('Greeting');
  await expect(card.getByRole('textbox')).toHaveValue('Hello world');
  await app.close();

  const again = await open(null, { folder, home });
  await expect(again.card.getByRole('textbox')).toHaveValue('Hello world');
  await button(again.card, 'Save').click();
  await expect.poll(again.read).toBe(planOf('#eng', 'Hello world', 'Greeting'));
});

test('when the agent changes the same draft, the user chooses; when it goes, the typing stays', async ({
  open,
}) => {
  const { page, card, read, write } = await open(planOf('#eng', 'First'), NO_SLACK);
  const typeThenRewrite = async (mine, plan) => {
    await button(card, 'Edit').click();
    await card.getByRole('textbox').fill(mine);
    write(plan);
  };

  await typeThenRewrite('Mine', planOf('#eng', 'Theirs'));
  await expect(card.getByRole('figure', { name: 'The agent’s version' })).toContainText('Theirs');
  await expect(card.getByRole('textbox', { name: 'Your version' })).toHaveValue('Mine');
  await expectAccessible(page);
  await button(card, 'Keep mine').click();
  await expect.poll(read).toBe(planOf('#eng', 'Mine'));

  await typeThenRewrite('Mine again', planOf('#eng', 'Theirs again'));
  await button(card, 'Keep the agent’s').click();
  await expect(card).not.toContainText('Mine again');
  expect(read()).toBe(planOf('#eng', 'Theirs again'));

  await typeThenRewrite('Last words', '# Plan\n\n- [ ] Nothing to send\n');
  await expect(page.getByRole('status').filter({ hasText: 'that you were editing' })).toContainText(
    'Last words',
  );
});

test('an edit follows an untitled draft that the agent rewords beside its twin', async ({ open }) => {
  const twins = (second) => `## Drafts\n\n**Send to:** #eng\n\n> One\n\n**Send to:** #eng\n\n> ${second}\n`;
  const { card, read, write } = await open(twins('Two'), NO_SLACK);
  await button(card.last(), 'Edit').click();
  await card.getByRole('textbox').fill('Mine');
  write(twins('Theirs'));
  await button(card.last(), 'Keep mine').click();
  await expect.poll(read).toBe(twins('Mine'));
});
