import fs from 'node:fs';
import path from 'node:path';
import { daysAgo, expect, readClipboard, readText, test } from './support/app';
import { expectAccessible } from './support/axe';
import { chooseRow, expectChosen, list, openInbox, pane, row, rowTexts } from './support/inbox';

const [TODAY, YESTERDAY, EARLIER] = [0, 1, 5].map((days) => `${daysAgo(days)}.md`);
const draft = (to: string, body: string) => `## Drafts\n\n### Note\n\n**Send to:** ${to}\n\n> ${body}\n`;
const tasks = (...texts: string[]) => `## Tasks\n\n${texts.map((text) => `- [ ] ${text}\n`).join('')}`;
const question = (text: string) =>
  `## Decisions needed\n\n### ${text}\n\n**Option A:** Soup\n**Option B:** Noodles\n\n`;

const FILES = {
  [TODAY]: `# Today\n\n${tasks('**Sign the lease** — the keys come at noon')}`,
  [YESTERDAY]: `# Before\n\n${question('Lunch?')}`,
  [EARLIER]: `# Earlier\n\n${tasks('**Sign the lease** — soon', '**Water the fern** — it droops', 'Oil the gate')}`,
  'drafts/thanks.md': draft('#design', 'Lovely work.'),
};

test('the Inbox acts on other files, and follows them', async ({ show }) => {
  const { page, folder } = await show(FILES);
  await openInbox(page);
  await expect(page.getByText('1 decision · 1 draft · 3 tasks')).toBeVisible();
  await chooseRow(page, 'Lovely work.');
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect.poll(readClipboard).toBe('Lovely work.');

  await chooseRow(page, 'Lunch?');
  await page.getByRole('button', { name: /Noodles/ }).click();
  await expect.poll(() => readText(folder, YESTERDAY)).toContain('**Decided:** Option B');
  await expect(page.getByText('1 draft · 3 tasks', { exact: true })).toBeVisible();
  await expect(row(page, 'Lunch?')).toBeHidden();
  await page.keyboard.press('u');
  await expect.poll(() => readText(folder, YESTERDAY)).toBe(FILES[YESTERDAY]);
  await expectChosen(page, 'Lunch?');

  await chooseRow(page, 'Lovely work.');
  fs.writeFileSync(path.join(folder, 'drafts/thanks.md'), draft('#design', 'Splendid work.'));
  await expect(pane(page).getByText('Splendid work.', { exact: true })).toBeVisible();
  await expectChosen(page, 'Splendid work.');
  fs.rmSync(path.join(folder, 'drafts/thanks.md'));
  await expect(pane(page).getByText('Splendid work.', { exact: true })).toBeHidden();
  await expect(page.getByText('1 decision · 3 tasks')).toBeVisible();
  await page.keyboard.press('j');
  await expect(row(page, 'Splendid work.')).toBeHidden();
});

test('a draft that was carried over and sent is not offered again', async ({ show }) => {
  const { page } = await show({
    [TODAY]: `# Today\n\n${draft('#design', 'Lovely work.')}\n**Sent:** 09:00\n`,
    [YESTERDAY]: `# Before\n\n${draft('#design', 'Lovely work.')}\n${draft('#legal', 'Any news?')}`,
  });
  await openInbox(page);
  await expect(rowTexts(page)).toHaveText(['#legal: Any news?']);
});

test('one task is added to today and another ticked, from the keyboard', async ({ show }) => {
  const { page, folder } = await show(FILES);
  await openInbox(page);
  await expect(row(page, 'the keys come at noon')).toHaveAccessibleName(/5 days$/);
  await chooseRow(page, 'Water the fern');
  await page.keyboard.press('a');
  await expectChosen(page, 'Oil the gate');
  await page.keyboard.press('x');

  await expect
    .poll(() => readText(folder, TODAY))
    .toBe(`${FILES[TODAY]}- [ ] **Water the fern** — it droops\n`);
  await expect.poll(() => readText(folder, EARLIER)).toContain('- [x] Oil the gate');
  await expect(rowTexts(page, 'From earlier days')).toHaveText(['Lunch?']);
  await chooseRow(page, 'Water the fern');
  await expect(pane(page)).toContainText('Listed on 2 days');

  await pane(page).getByRole('button', { name: 'Not the same' }).click();
  await expect(row(page, 'Water the fern')).toHaveCount(2);
});

test('no key lands on a row that the user has not seen', async ({ show }) => {
  const plan = `# Today\n\n${tasks('Ring the mill', 'Oil the gate', 'Sweep the yard')}`;
  const { page, folder } = await show({ [TODAY]: plan });
  const rewrite = (change) => fs.writeFileSync(path.join(folder, TODAY), change(readText(folder, TODAY)));
  await openInbox(page);
  await expectChosen(page, 'Ring the mill');

  await test.step('a key that bounces ticks one task', async () => {
    await page.evaluate(() => {
      for (const key of ['x', 'x'])
        document.activeElement.dispatchEvent(
          new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
        );
    });
    await expect(rowTexts(page)).toHaveText(['Oil the gate', 'Sweep the yard']);
    await expectChosen(page, 'Oil the gate');
    expect(readText(folder, TODAY).match(/\[x\]/g)).toHaveLength(1);
  });

  await test.step('a question that arrives above the chosen row leaves the choice alone', async () => {
    rewrite((text) => `${text}\n${question('Lunch?')}`);
    await expect(rowTexts(page).first()).toHaveText('Lunch?');
    await expectChosen(page, 'Oil the gate');
  });

  await test.step('when the agent takes the chosen row away, no other takes its keys', async () => {
    rewrite((text) => text.replace('- [ ] Oil the gate\n', ''));
    await expect(pane(page)).toContainText('This has left the Inbox');
    const before = readText(folder, TODAY);
    await page.keyboard.type('xj');
    await expectChosen(page, 'Sweep the yard');
    expect(readText(folder, TODAY)).toBe(before);
  });

  await test.step('a row that arrives in a clear Inbox waits for j', async () => {
    await page.keyboard.press('x');
    await expectChosen(page, 'Lunch?');
    await page.keyboard.press('a');
    await expect(page.getByRole('heading', { name: 'All clear' })).toBeVisible();
    await expect(list(page)).toBeHidden();
    rewrite((text) => `${text}\n${draft('#legal', 'Any news?')}`);
    await expect(pane(page)).toContainText('Any news?');
    await page.keyboard.type('xj');
    await expectChosen(page, 'Any news?');
    expect(readText(folder, TODAY)).not.toContain('Skipped');
  });
});

test('a note that is being typed stays in the pane when a new day’s plan carries its task', async ({
  show,
}) => {
  const { page, folder } = await show({ [YESTERDAY]: `# Before\n\n${tasks('Ring the mill')}` });
  await openInbox(page);
  await expectChosen(page, 'Ring the mill');
  await page.keyboard.type('rAfter ');
  fs.writeFileSync(path.join(folder, TODAY), `# Today\n\n${tasks('Ring the mill')}`);
  await expect(rowTexts(page, 'Today')).toHaveText(['Ring the mill']);
  await page.keyboard.type('lunch\n');
  await expect.poll(() => readText(folder, YESTERDAY)).toContain('After lunch');
});

test('the open folder’s name leads to today’s plan, whichever row was chosen last', async ({ show }) => {
  const { page, folder } = await show(FILES);
  await openInbox(page);
  await chooseRow(page, 'Lunch?');
  await page.getByRole('button', { name: new RegExp(`^${path.basename(folder)}`) }).click();
  await expect(list(page)).toBeHidden();
  await expect(page.getByRole('checkbox', { name: /the keys come at noon/ })).toBeVisible();
});

test('a clear Inbox names the lines that may need the user', async ({ show }) => {
  const { page } = await show({
    [TODAY]: '# Today\n\n## Notes\n\nShould we move the kiln to the north wall?\n',
  });
  await openInbox(page);
  await expect(page.getByRole('heading', { name: 'Nothing needs you for sure' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: `1 thing in ${TODAY} might need you` }).click();
  await expect(page.getByText('Should we move the kiln')).toBeVisible();
});

test('axe finds nothing serious on a wait and a selection in a narrow window', async ({ show }) => {
  const waits = '\n## Waiting on\n\n- Odile: the quote for the kiln\n';
  const { page } = await show({ ...FILES, [TODAY]: FILES[TODAY] + waits }, { width: 420, height: 800 });
  await page.getByRole('checkbox').waitFor();
  await page.keyboard.press('Shift+I');
  await chooseRow(page, 'Odile');
  await page.keyboard.press('m');
  await expect(page.getByRole('toolbar')).toContainText('1 selected');
  await expectAccessible(page);
});
