import fs from 'node:fs';
import path from 'node:path';
import { rewrite, TODAY } from './cockpit-plan';
import { chooseMenu, daysAgo, expect, readText, runCli, test, writeClipboard } from './support/app';
import { chooseRow, pane } from './support/inbox';
import { button } from './support/drafts';
import { SMALL_PLAN, taskBox } from './support/plans';

const YESTERDAY = `${daysAgo(1)}.md`;
const PLAN = SMALL_PLAN.replace('### Ship', '### What should we call it?\n\n### Ship');
const OLD_PLAN = '# Earlier\n\n## Tasks\n\n- [ ] Renew the permit\n- [ ] Sweep the yard\n';

/** A browser's address names the plan on screen, so that is taken out first. */
async function reloadOnToday(page) {
  await page.evaluate(() => history.replaceState(null, '', location.href.replace(/&plan=[^&]*/, '')));
  await page.reload();
}

/** Writes are made in order, so once a later one has landed, an unwanted one would have too. */
async function expectOnlyTheTick(page, folder, plan) {
  await taskBox(page).click();
  await expect.poll(() => readText(folder, TODAY)).toBe(plan.replace('[ ] Call', '[x] Call'));
}

test('answers and notes take several lines, and keys meant for a field are no commands', async ({
  launch,
}) => {
  const { app, page, folder } = await launch({ files: { [TODAY]: PLAN } });
  const parse = async () => JSON.parse((await runCli(['parse', path.join(folder, TODAY), '--json'])).stdout);
  await page.getByRole('textbox', { name: 'Your answer' }).click();
  await page.keyboard.type('Lantern');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('a box, or an axe\n');
  await expect(page.getByText('Decided: Lantern')).toHaveText('Decided: Lantern\na box, or an axe', {
    useInnerText: true,
  });

  await page.getByText('Call the bank', { exact: true }).click();
  await page.keyboard.press('r');
  await writeClipboard(app, 'Ask for:\n- [ ] a card');
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('textbox')).toHaveValue('Ask for:\n- [ ] a card');
  // The clock stands still, so that a slow machine makes no pause in the typing.
  await page.clock.setFixedTime(new Date());
  await page.keyboard.press('Enter');
  await page.keyboard.press('Shift+T');
  await page.keyboard.type('he next box is extra');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Remove note' })).toBeVisible();
  await page.keyboard.press('Escape');

  expect(await parse()).toMatchObject({
    decisions: [{ answer: 'Lantern\na box, or an axe' }, { answer: null }],
    tasks: [{ done: false, notes: ['Ask for:\n- [ ] a card'] }],
    drafts: [{ state: 'ready' }],
  });
  await page.keyboard.down('u');
  await page.keyboard.down('u');
  await page.keyboard.up('u');
  await expect(page.getByText('Undone: Left a note')).toBeVisible();
  await page.keyboard.press('u');
  await expect(page.getByText('Undone: Answered')).toBeVisible();
  await expect.poll(() => readText(folder, TODAY)).toBe(PLAN);
});

test('dragging over an option selects its text, and a hurried click still chooses', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN });
  const { x, y, width, height } = await page.getByText('Wait a week').boundingBox();
  async function drag(distance) {
    await page.mouse.move(x + 1, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 1 + distance, y + height / 2, { steps: 4 });
    await page.mouse.up();
  }
  await drag(width);
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe('Wait a week');
  await expectOnlyTheTick(page, folder, PLAN);
  await drag(3);
  await expect.poll(() => readText(folder, TODAY)).toContain('**Decided:** Option B');
});

test('no key acts on an item that is off screen', async ({ show }) => {
  const plan = PLAN.replace(
    'bank\n',
    `bank\n- [ ] Pack\n${Array.from({ length: 60 }, (_, i) => `  - [ ] Box ${i}\n`).join('')}`,
  );
  const { page, folder } = await show({ [TODAY]: plan }, { width: 1000, height: 500 });
  const scrollAway = () => taskBox(page, 'Box 30').evaluate((box) => box.scrollIntoView());
  const scrolled = () => page.locator('[data-scroller]').evaluate(({ scrollTop }) => scrollTop);

  for (const [focused, keys] of [
    [page.getByRole('group', { name: 'Decision: Ship' }), ['a', '2', 'o', 'r']],
    [page.getByRole('button', { name: 'Ship it' }), ['Enter', 'Space']],
    [page.getByRole('group', { name: /^Draft/ }), ['s', 'x', 'e']],
    [page.locator('[data-item]', { hasText: 'Pack' }), ['x', 'Space']],
    [taskBox(page), ['x', 'Space']],
  ]) {
    await focused.focus();
    await scrollAway();
    const before = await scrolled();
    for (const key of keys) await page.keyboard.press(key);
    if (keys.includes('Space')) await expect.poll(scrolled).toBeGreaterThan(before);
  }
  await expect(page.getByRole('textbox')).toHaveCount(1);
  await button(page, 'Show it').click();
  await expect(taskBox(page)).toBeInViewport();
  await expectOnlyTheTick(page, folder, plan);
});

test('unsaved typing does not take the focus when its plan opens', async ({ show }) => {
  const { page, folder } = await show({ [TODAY]: PLAN, [YESTERDAY]: OLD_PLAN });
  await button(page, 'Note for the agent').first().click();
  await page.keyboard.type('Later');
  await button(page, 'Edit').click();
  await page.keyboard.type(' Thanks');
  await page.keyboard.press('Escape');
  const mail = page.getByRole('textbox', { name: 'Message' });

  for (const comeBack of [() => page.keyboard.press(']'), () => reloadOnToday(page)]) {
    await expect(async () => {
      await page.keyboard.press('[');
      await expect(taskBox(page, 'Sweep the yard')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await comeBack();
    await expect(mail).toHaveValue('The deploy is done. Thanks');
    await expect(page.getByRole('textbox', { name: 'Note for the agent' })).toHaveValue('Later');
    await page.keyboard.press('j');
    await expect(page.locator('[data-item]:focus')).toHaveCount(1);
  }
  await expectOnlyTheTick(page, folder, PLAN);
});

test('undo follows the user’s own order across plans and views, and names what it undid', async ({
  show,
}) => {
  const plan = `${PLAN}\n## Odds and ends\n\nNothing much.\n`;
  const { app, page, folder } = await show({ [TODAY]: plan, [YESTERDAY]: OLD_PLAN });
  const state = () => [
    readText(folder, TODAY),
    readText(folder, YESTERDAY),
    fs.existsSync(path.join(folder, 'plandeck.json')),
  ];
  const states = [state()];
  async function step(run, toast) {
    await run();
    await expect(page.getByText(toast)).toBeVisible();
    states.push(state());
  }
  const labels = [
    'Ticked "Call the bank"',
    'Added "Renew the permit"',
    'Ticked "Sweep the yard"',
    'Treated “Odds and ends” as',
  ];

  await step(() => taskBox(page).click(), labels[0]);
  await chooseMenu(app, 'inbox');
  await chooseRow(page, 'Renew the permit');
  await step(() => button(page, 'Add to today').click(), labels[1]);
  await chooseRow(page, 'Sweep the yard');
  await step(() => pane(page).getByRole('checkbox').click(), labels[2]);
  await chooseMenu(app, 'audit');
  await page.getByRole('button', { name: 'Treat as… (Odds and ends)' }).click();
  await page.getByRole('menuitem', { name: 'Tasks' }).click();
  await step(() => button(page, 'Save').click(), labels[3]);
  await page.keyboard.press('[');

  for (const index of [3, 2, 1, 0]) {
    await page.keyboard.press('u');
    await expect(page.getByText(`Undone: ${labels[index]}${index < 2 ? ` in ${TODAY}` : ''}`)).toBeVisible();
    expect(state()).toEqual(states[index]);
  }
  for (const index of [0, 1, 2, 3]) {
    await page.keyboard.press('Shift+U');
    await expect(page.getByText(`Redone: ${labels[index]}`)).toBeVisible();
    expect(state()).toEqual(states[index + 1]);
  }

  await test.step('a reload forgets the heading, and undo does not skip past it', async () => {
    await taskBox(page, 'Renew the permit').click();
    await expect(page.getByText('Ticked "Renew the permit"')).toBeVisible();
    await reloadOnToday(page);
    await expect(taskBox(page)).toBeVisible();
    await page.keyboard.press('u');
    await expect(page.getByText(`Undone: Ticked "Renew the permit" in ${YESTERDAY}`)).toBeVisible();
    await page.keyboard.press('u');
    await expect(page.getByText('Nothing to undo')).toBeVisible();
    expect(state()).toEqual(states[4]);
  });
});

test('undo passes over what the agent did by the command line', async ({ show }) => {
  const { page, folder, home } = await show({ [TODAY]: OLD_PLAN });
  const cli = (...args) => runCli(args, { cwd: folder, home });
  const { tasks } = JSON.parse((await cli('parse', TODAY, '--json')).stdout);
  await taskBox(page, 'Renew').click();
  await expect(page.getByText('Ticked "Renew the permit"')).toBeVisible();
  await cli('done', TODAY, tasks[1].id);
  await page.keyboard.press('u');
  await expect.poll(() => readText(folder, TODAY)).toBe(OLD_PLAN.replace('[ ] Sweep', '[x] Sweep'));
});

test('a new task says so when it would join another day’s plan', async ({ show }) => {
  const { page, folder } = await show({ [YESTERDAY]: OLD_PLAN });
  await expect(taskBox(page, 'Renew')).toBeVisible();
  await page.keyboard.press('n');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(
    `There is no plan for today yet. This task will go into ${YESTERDAY}, the plan of yesterday.`,
  );
  await page.keyboard.type('Buy stamps');
  rewrite(folder, PLAN);
  await button(dialog, 'Use today’s plan').click();
  await expect(dialog).not.toContainText(YESTERDAY);
  await button(dialog, 'Add task').click();
  await expect.poll(() => readText(folder, TODAY)).toContain('- [ ] Buy stamps');
  expect(readText(folder, YESTERDAY)).toBe(OLD_PLAN);
});
