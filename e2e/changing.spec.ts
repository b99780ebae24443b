import fs from 'node:fs';
import { daysAgo, expect, readClipboard, readText, runCli, test } from './support/app';
import { expectAccessible } from './support/axe';
import { taskBox, TODAY } from './support/plans';

const YESTERDAY = `${daysAgo(1)}.md`;
const TASKS =
  '- [ ] Call the bank\n- [/] Book the room 📅 2031-05-01 ^room\n  - [ ] Ask the price\n- [ ] Pay the rent\n';
const PLAN = `# Plan

Sales are **up** a little this week.

## Tasks

${TASKS}
## Drafts

**To:** kai@example.com
**Subject:** Lunch

\`\`\`
Shall we meet at noon?
\`\`\`
`;
const OTHER = '# Plan\n\n## Tasks\n\n- [ ] Water the plants\n';

const itemOf = (page, name) => taskBox(page, name).locator('xpath=ancestor::*[@data-item][1]');
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

async function pressOn(page, name, key) {
  await itemOf(page, name).focus();
  await page.keyboard.press(key);
}

async function write(page, name, text) {
  await field(page, name).fill(text);
  await page.keyboard.press('Enter');
}

async function undoAll(page, read, texts) {
  for (const text of texts.toReversed()) {
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(read).toBe(text);
  }
}

test('a task is reworded, given a subtask, moved and deleted; the agent hears, and undo goes back', async ({
  show,
}) => {
  const { page, folder, home } = await show({ [TODAY]: PLAN });
  const plan = () => readText(folder, TODAY);
  const texts = [PLAN];
  const expectChange = async (from, to) => {
    texts.push(texts.at(-1).replace(from, to));
    await expect.poll(plan).toBe(texts.at(-1));
  };

  await pressOn(page, 'Call the bank', 'e');
  await expect(field(page, 'The task’s words')).toHaveValue('Call the bank');
  await expectAccessible(page, 'a task being edited');
  await write(page, 'The task’s words', 'Call the **shop**');
  await expectChange('the bank', 'the **shop**');
  await expect(itemOf(page, 'Call the shop')).toBeFocused();

  await page.keyboard.press('Shift+N');
  await write(page, 'Subtask', 'Find the numbr');
  await expectChange('**shop**\n', '**shop**\n  - [ ] Find the numbr\n');
  await pressOn(page, 'Find the numbr', 'e');
  await write(page, 'The task’s words', 'Find the number');
  await expectChange('numbr', 'number');

  await pressOn(page, 'Pay the rent', 'Shift+K');
  await expectChange(/(- \[\/\][^]*price\n)(.*\n)/, '$2$1');
  await expect(page.getByText('Moved "Pay the rent" up').first()).toBeVisible();
  await expect(itemOf(page, 'Pay the rent')).toBeFocused();

  await taskBox(page, 'Ask the price').click();
  await expectChange('[ ] Ask', '[x] Ask');
  await expect(page.getByText('Ticked "Ask the price"').first()).toBeVisible();
  await page.getByText('Book the room').click({ button: 'right' });
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('option', { name: 'Delete the task' }).click();
  await expectChange(/- \[\/\][^]*price\n/, '');
  await expect(taskBox(page, 'Book the room')).toBeHidden();
  await expect(page.getByText(/A rewrite dropped|since removed/)).toBeHidden();

  const { stdout } = await runCli(['since', folder], { home });
  expect(stdout).toContain('Reworded the task "Call the bank" to read "Call the **shop**"');
  expect(stdout).toContain('Added the subtask');
  expect(stdout).toContain('Moved the task "Pay the rent" up its list');
  expect(stdout).toContain('Removed the task "Book the room');

  const changed = texts.pop();
  await undoAll(page, plan, texts);
  await expect(page.getByText(/A rewrite dropped|since removed/)).toBeHidden();
  for (const text of [...texts.slice(1), changed]) {
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect.poll(plan).toBe(text);
  }
});

test('edits that a rewrite drops are restored', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  const plan = () => readText(folder, TODAY);
  await pressOn(page, 'Call the bank', 'e');
  await write(page, 'The task’s words', 'Call the shop');
  await pressOn(page, 'Call the shop', 'Shift+J');
  await expect(page.getByText('Moved "Call the shop" down').first()).toBeVisible();
  await pressOn(page, 'Pay the rent', 'Delete');
  await expect(taskBox(page, 'Pay the rent')).toBeHidden();
  const changed = plan();

  fs.writeFileSync(`${folder}/${TODAY}`, PLAN);
  await expect(page.getByText('A rewrite dropped 3 of your actions')).toBeVisible();
  await page.getByRole('button', { name: 'Restore all' }).click();
  await expect.poll(plan).toBe(changed);
});

test('a task moves to another day, and is not lost when either write fails', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN, [YESTERDAY]: OTHER });
  const both = () => [readText(folder, TODAY), readText(folder, YESTERDAY)];
  const block = /- \[\/\][^]*price\n/.exec(PLAN)[0];
  const move = page.getByRole('button', { name: 'Move task' });

  await pressOn(page, 'Book the room', 'm');
  await expect(move).toBeEnabled();
  await expect(page.getByRole('combobox', { name: 'Plan' })).toBeFocused();
  await expectAccessible(page, 'moving a task');
  await page.keyboard.press('Enter');
  await expect.poll(both).toEqual([PLAN.replace(block, ''), OTHER + block]);

  // An undo that fails writes nothing, and can be tried again.
  const binary = Buffer.alloc(64);
  const unwritable = page.getByText(new RegExp(`${YESTERDAY}.*A plan is text`));
  await expect(page.getByText(/^Moved "Book the room/).first()).toBeVisible();
  fs.writeFileSync(`${folder}/${YESTERDAY}`, binary);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(unwritable.first()).toContainText('Cannot undo');
  expect(readText(folder, TODAY)).toBe(PLAN.replace(block, ''));
  fs.writeFileSync(`${folder}/${YESTERDAY}`, OTHER + block);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(both).toEqual([PLAN, OTHER]);

  // The other plan can no longer be written.
  await pressOn(page, 'Book the room', 'm');
  await expect(move).toBeEnabled();
  fs.writeFileSync(`${folder}/${YESTERDAY}`, binary);
  await move.click();
  await expect(unwritable.filter({ hasNotText: 'Cannot undo' }).first()).toBeVisible();
  expect(readText(folder, TODAY)).toBe(PLAN);

  // This one has gone, and is shown as it last stood.
  fs.writeFileSync(`${folder}/${YESTERDAY}`, OTHER);
  await pressOn(page, 'Book the room', 'm');
  await expect(move).toBeEnabled();
  fs.rmSync(`${folder}/${TODAY}`);
  await move.click();
  await expect(page.getByText(`Cannot read ${TODAY}`).first()).toBeVisible();
  expect(readText(folder, YESTERDAY)).toBe(OTHER);
});

test('a draft is readdressed, and notes quote their passages', async ({ show }) => {
  const { page, folder, home } = await show({ [TODAY]: PLAN });
  const plan = () => readText(folder, TODAY);
  const choose = async (name) => {
    await page
      .getByRole('group', { name: /^Draft/ })
      .getByRole('button', { name: 'Actions' })
      .click();
    await page.getByRole('menuitem', { name }).click();
  };
  for (const [name, value] of [
    ['To', 'mo@example.com'],
    ['Cc', 'li@example.com'],
    ['Subject', 'Lunch on Friday'],
  ]) {
    await choose(`Edit ${name}`);
    await write(page, name, value);
    await expect(page.getByRole('definition').filter({ hasText: value })).toBeVisible();
    await expect.poll(plan).toContain(`**${name}:** ${value}\n`);
  }
  await choose('Copy the subject');
  await expect.poll(() => readClipboard()).toBe('Lunch on Friday');
  await choose('Copy the address');
  await expect.poll(() => readClipboard()).toBe('mo@example.com');

  await page.getByText('Sales are').click({ clickCount: 3 });
  await page.getByRole('button', { name: 'Note on the selection' }).click();
  await expect(field(page, 'Note on the passage')).toBeFocused();
  await page.keyboard.type('By how much?');
  await page.keyboard.press('Enter');
  await expect
    .poll(plan)
    .toContain('week.\n\n**Note to agent:** “Sales are up a little this week.”<br/>By how much? — ');

  await page.getByText('Shall we meet').click({ clickCount: 3 });
  await expect(page.getByRole('button', { name: 'Note on the selection' })).toBeVisible();
  await page.keyboard.press('r');
  await expect(field(page, 'Note for the agent')).toHaveValue('“Shall we meet at noon?”\n');
  await page.keyboard.type('Make it one\n');
  await expect(page.getByRole('img', { name: 'Your note' })).toBeVisible();

  const { stdout } = await runCli(['since', folder], { home });
  expect(stdout).toContain('Left you a note on "Sales are up a little this week."');
  expect(stdout).toMatch(/Set the "cc" of the draft .* to "li@example.com"/);

  await page.getByRole('button', { name: 'Plan actions' }).click();
  await page.getByRole('menuitem', { name: 'Open notes' }).click();
  const notes = page.getByRole('dialog').getByRole('listitem');
  await expect(notes).toHaveText([/By how much/, /Make it one/]);
  await expectAccessible(page, 'the open notes');
  await notes.first().getByRole('button', { name: 'Remove note' }).click();
  await expect(notes).toHaveCount(1);
  expect(plan()).toContain('week.\n\n## Tasks');
  await expect(page.getByText(/A rewrite dropped|since removed/)).toBeHidden();
});

test('one key shows what the agent changed, by the word, and not what the user did', async ({ launch }) => {
  const { app, page, folder, home } = await launch({ files: { [TODAY]: PLAN } });
  const rewrite = (from, to) =>
    fs.writeFileSync(`${folder}/${TODAY}`, readText(folder, TODAY).replace(from, to));
  await taskBox(page).click();
  await expect.poll(() => readText(folder, TODAY)).toContain('[x] Call');
  await page.keyboard.press('Shift+D');
  await expect(page.getByText('Nothing has changed since you last looked')).toBeVisible();

  rewrite('a little', 'sharply');
  await expect(page.getByRole('insertion')).toHaveText(['sharply']);
  rewrite('- [ ] Pay the rent', '- [ ] Send **Kai** an invoice');
  await expect(page.getByRole('deletion')).toHaveText(['a little', '☐ Pay the rent']);
  await expect(page.getByRole('insertion')).toHaveText(['sharply', '☐ Send Kai an invoice']);
  await page.keyboard.type('jj');
  await expect(page.locator('[data-stop]:focus')).toContainText('Pay the rent');
  await expectAccessible(page, 'the changes');
  await page.keyboard.press('Shift+D');
  await expect(taskBox(page, 'Send Kai an invoice')).toBeVisible();

  await app.close();
  rewrite('  - [ ] Ask the price\n', '');
  const { page: again } = await launch({ folder, home });
  await expect(taskBox(again)).toBeVisible();
  await again.keyboard.press('Shift+D');
  await expect(again.getByRole('deletion').filter({ hasText: 'Ask the price' })).toBeVisible();
});

test('a note goes to the passage that was selected, though another reads the same', async ({ show }) => {
  const [roofer, glazier] = [
    'The roofer comes on Friday.',
    'The glazier also comes on Friday, with the panes.',
  ];
  const { page, folder } = await show({
    [TODAY]: `# Plan\n\n${roofer}\n\n${glazier}\n\n## Tasks\n\n${TASKS}`,
  });
  const paragraphs = () => readText(folder, TODAY).split('\n\n').slice(1, -2);
  const note = expect.stringContaining('“on Friday”<br/>What time?');
  async function noteOn(words) {
    await page.getByText(words).evaluate(({ firstChild }) => {
      const start = firstChild.textContent.indexOf('on Friday');
      getSelection().setBaseAndExtent(firstChild, start, firstChild, start + 'on Friday'.length);
    });
    await page.getByRole('button', { name: 'Note on the selection' }).click();
    await expect(field(page, 'Note on the passage')).toBeFocused();
    await page.keyboard.type('What time?\n');
  }
  await noteOn(glazier);
  await expect.poll(paragraphs).toEqual([roofer, glazier, note]);
  await expect(page.getByText('Left a note on').first()).toBeVisible();
  await noteOn(roofer);
  await expect.poll(paragraphs).toEqual([roofer, note, glazier, note]);
});

test('a task is offered only the changes that it can take', async ({ show }) => {
  const table = '| Task | Status |\n| --- | --- |\n| Call the bank | Open |\n';
  const lists = 'Morning:\n\n- [ ] Pack\n\nOnly once signed:\n\n- [ ] Ship\n';
  const headings =
    '## Next steps\n\n### 1. Fix the gate\n\nIt sticks.\n\n### 2. Paint the shed\n\nIt peels.\n';
  const { page } = await show({
    [TODAY]: `# Plan\n\n## Tasks\n\n${table}\n${lists}\n${headings}`,
    [YESTERDAY]: OTHER,
  });
  for (const [name, offered] of [
    ['Call the bank', []],
    ['Pack', [/Add a subtask/, /Move to another day/]],
    ['Fix the gate', [/Move down/]],
  ]) {
    await pressOn(page, name, '.');
    await expect(page.getByRole('menuitem', { name: 'Edit the task' })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();
    await page.keyboard.press('ControlOrMeta+k');
    await expect(page.getByRole('option', { name: 'Edit the task' })).toBeAttached();
    await expect(page.getByRole('option', { name: /Move|subtask/ })).toHaveText(offered);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
});
