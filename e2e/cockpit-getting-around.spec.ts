import fs from 'node:fs';
import path from 'node:path';
import { MORNING, rewrite, TODAY } from './cockpit-plan';
import { daysAgo, ELECTRON_ONLY, expect, resize, test } from './support/app';

const files = { [TODAY]: MORNING, [`${daysAgo(1)}.md`]: '- [ ] Old task\n' };

test('find opens the fold that holds a match, also across bold text', async ({ show }) => {
  const { page } = await show(files);
  await expect(page.getByRole('checkbox')).toHaveCount(7);
  await expect(page.getByText('The lift is out')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+f');
  const field = page.getByRole('textbox', { name: 'Find in this plan' });
  await field.fill('OF ORDER');
  await expect(page.getByText('1 of 1')).toBeVisible();
  await expect(page.getByText('The lift is out')).toBeInViewport();
  await field.fill('(zebra');
  await expect(page.getByText('No matches')).toBeVisible();

  await field.fill('the ferns');
  await page.keyboard.press('Escape');
  await page.keyboard.press('x');
  await expect(page.getByRole('checkbox', { name: 'Water the ferns' })).toBeChecked();
});

test('the palette runs commands and goes to items, and keys turn the days', async ({ show }) => {
  const { page } = await show(files);
  const choose = async (words) => {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox').fill(words);
    await expect(page.getByRole('option', { selected: true })).toContainText(words, { ignoreCase: true });
    await page.keyboard.press('Enter');
  };
  await expect(page.getByRole('group', { name: 'Recent' })).toBeVisible();
  await choose('dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await choose('lease');
  await expect(page.locator('[data-item]:focus')).toHaveText('Sign the lease');

  await page.keyboard.press('[');
  await expect(page.getByRole('checkbox', { name: 'Old task' })).toBeVisible();
  await page.keyboard.press('t');
  await expect(page.getByRole('checkbox')).toHaveCount(7);
  await page.keyboard.press('Shift+V');
  await expect(page.getByText('- [ ] Call the bank')).toBeVisible();
});

test('a closed dialog gives the focus back to the item', async ({ show }) => {
  const { page } = await show(files);
  await page.getByText('Book the train').click();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-item]:focus')).toHaveText('Book the train');
});

test('long words, CJK and right-to-left text fit a narrow window, and one at 200%', async ({ show }) => {
  const long = 'Donaudampfschifffahrt'.repeat(12);
  const plan = `# ${long}\n\n## Decisions needed\n\n### ${long}?\n\n**Option A:** ${long}\n**Option B:** 確認する\n\n## Tasks ${long}\n\n- [ ] ${long}\n- [ ] לקנות חלב\n\n## Schedule\n\n- 09:00 ${long}\n\n## Waiting on\n\n- ${long}\n`;
  const { page, app } = await show({ [TODAY]: plan }, { width: 420, height: 800 });
  const overflow = () =>
    page
      .locator('[data-scroller], header')
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
  await expect(page.getByText('לקנות חלב')).toHaveCSS('direction', 'rtl');
  expect(await overflow()).toEqual([0, 0]);

  await page.getByRole('button', { name: 'Sidebar' }).click();
  await page.getByRole('button', { name: 'Today', exact: true }).click();
  await expect(page.getByRole('navigation')).toBeHidden();

  // The page's own size in a window of 1280 × 800 at 200%.
  await resize(app, { width: 640, height: 400 });
  expect(await overflow()).toEqual([0, 0]);
});

test(
  'the first run explains the idea and opens the demo, whose first decision is whole on screen',
  ELECTRON_ONLY,
  async ({ launch }) => {
    const { page } = await launch({ size: { width: 1280, height: 800 } });
    await expect(page.getByRole('heading', { name: 'Your agent writes a plan' })).toBeVisible();
    await page.getByRole('button', { name: 'Try the demo' }).click();
    await expect(page.locator('[data-open]').first()).toBeInViewport({ ratio: 1 });
  },
);

test('a plan opens at what is left, however much is done', async ({ show }) => {
  const done = Array.from({ length: 60 }, (_, index) => `- [x] Step ${index}\n`).join('');
  const { page } = await show({ [TODAY]: `${done}- [ ] The last step\n` });
  await expect(page.getByRole('checkbox', { name: 'The last step' })).toBeInViewport();
});

test('an empty folder says what to do, and opens the first plan to arrive', async ({ show }) => {
  const { page, folder } = await show({});
  await expect(page.getByRole('heading', { name: 'No plans here yet' })).toBeVisible();
  rewrite(folder, MORNING, 'plan.md');
  await expect(page.getByRole('checkbox')).toHaveCount(7);
});

// `plandeck serve` refuses to start on a missing folder.
test(
  'a missing folder is named, and opens when it is back',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const folder = path.join(tempFolder(), 'unplugged');
    const { page } = await launch({ folder });
    await expect(page.getByRole('heading', { name: 'This folder cannot be read' })).toBeVisible();
    await expect(page.getByRole('main')).toContainText(folder);
    fs.renameSync(tempFolder(files), folder);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('checkbox')).toHaveCount(7);
    await expect(page.getByRole('group', { name: 'Recent' })).toBeVisible();
  },
);

test('a sync conflict copy is flagged on the plan and in the list', async ({ show }) => {
  const copy = `${daysAgo(0)} (Sam's conflicted copy ${daysAgo(0)}).md`;
  const { page } = await show({ ...files, [copy]: '- [ ] From the laptop\n' });
  await expect(page.getByRole('img', { name: 'Sync conflict' })).toBeVisible();
  await page.getByRole('button', { name: 'Open the other version' }).click();
  await expect(page.getByRole('checkbox', { name: 'From the laptop' })).toBeVisible();
  await expect(page.getByText('This is a sync conflict copy')).toBeVisible();
});

test('a dropped folder is opened', ELECTRON_ONLY, async ({ launch, tempFolder }) => {
  const { page } = await launch();
  await expect(page.getByRole('heading', { name: 'Welcome to Plandeck' })).toBeVisible();
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [tempFolder(files)], dragOperationsMask: 1 };
  const drag = (type) => devtools.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.getByText('Drop to open')).toBeVisible();
  await drag('drop');
  await expect(page.getByRole('checkbox')).toHaveCount(7);
});
