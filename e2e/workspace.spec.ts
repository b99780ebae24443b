import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { callApi, daysAgo, expect, readText, runCli, test } from './support/app';

const standup = (ago: number) => `.firm/standups/${daysAgo(ago)}.md`;
const tasks = (...lines: string[]) => `## Tasks\n\n${lines.join('\n')}\n`;
const draft = (to: string, body: string) => `## Drafts\n\n### Note\n\n**Send to:** ${to}\n\n> ${body}\n`;
const day = (ago: number, body: string) => ({ [standup(ago)]: `# Standup ${daysAgo(ago)}\n\n${body}` });

const FILES = {
  ...day(
    1,
    tasks('- [ ] Ring the mill', '  - [ ] Find the invoice', '- [ ] Oil the gate', '- [x] Pay the glazier'),
  ),
  ...day(
    2,
    `${tasks('- [ ] Oil the gate', '- [ ] Pay the glazier', '- [ ] Sweep the yard')}\n${draft('#ops', 'The oven is mended.')}`,
  ),
  ...day(20, `${tasks('- [ ] Paint the sign')}\n${draft('#design', 'An old thought.')}`),
  [`drafts/${daysAgo(2)}-mill.md`]: `# Reply to the mill\n\n${draft('#mill', 'Ten sacks, please.')}`,
  [`logs/backup-${daysAgo(0)}.md`]: '# Backup log\n\nAll copied.\n',
  'CLAUDE.md': `Read [the guide](guides/setup.md).\n\n${tasks('- [ ] Be brief')}`,
  'guides/setup.md': `# Set-up guide\n\n${tasks(...[1, 2, 3, 4, 5].map((n) => `- [ ] Call getUserName ${n}`))}\n${draft('#it', 'A laptop, please.')}`,
  'node_modules/left-pad/todo.md': tasks('- [ ] Pad it'),
};

const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Plans and views' });
const side = (page: Page, name: string | RegExp) => sidebar(page).getByRole('button', { name });
const box = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true });
const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

test('a workspace opens on its daily series, and the user has the last word on the rest', async ({
  show,
}) => {
  const { page, folder } = await show(FILES);
  await expect(box(page, 'Ring the mill')).toBeVisible();
  await expect(side(page, /^Outbox/)).toHaveText('Outbox 3');
  await page.keyboard.press('[');
  await expect(box(page, 'Sweep the yard')).toBeVisible();
  await side(page, /^Calendar$/).click();
  await expect(sidebar(page).getByRole('list', { name: 'Plans of this day' })).toContainText(
    'Reply to the mill',
  );
  await side(page, /^Recent$/).click();
  // Of its four open items, one was done the day after.
  await expect(sidebar(page).locator('[role=group] [aria-current=page]')).toContainText('3 open');
  await page.keyboard.press('[');
  await expect(box(page, 'Paint the sign')).toBeVisible();

  await side(page, 'Daily plans in .firm/standups/, 1 other plan, 3 notes').click();
  await side(page, /^guides /).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Treat as plans' }).click();
  const guide = async () =>
    (await callApi(page, 'archive.list', null)).value.plans.find(({ path }) => path === 'guides/setup.md');
  await expect.poll(guide).toMatchObject({ role: 'plan', open: { tasks: 5 } });
  expect(JSON.parse(readText(folder, 'plandeck.json'))).toEqual({ version: 1, plans: ['/guides/'] });
  await page.keyboard.press('u');
  await expect.poll(guide).toMatchObject({ role: 'note', open: { tasks: 0 } });
  expect(fs.existsSync(path.join(folder, 'plandeck.json'))).toBe(false);

  await side(page, 'Treat logs/ as').click();
  await page.getByRole('menuitem', { name: 'Ignore' }).click();
  await expect(side(page, /^logs /)).toBeHidden();
  await side(page, 'Stop ignoring /logs/').click();
  await expect(side(page, /^logs /)).toBeVisible();

  await side(page, /^CLAUDE/).click();
  await page.getByRole('link', { name: 'the guide' }).click();
  await box(page, 'Call getUserName 1').click();
  await expect.poll(() => readText(folder, 'guides/setup.md')).toContain('[x] Call getUserName 1');

  fs.renameSync(path.join(folder, 'guides/setup.md'), path.join(folder, 'install.md'));
  await expect(page.getByRole('heading', { level: 1 })).toContainText('install');
  await page.keyboard.press('u');
  await expect.poll(() => readText(folder, 'install.md')).toBe(FILES['guides/setup.md']);

  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill('UserName');
  await page.getByRole('button', { name: '2 more lines in this file' }).click();
  await expect(page.locator('mark')).toHaveText(Array(5).fill('UserName'));
});

test('rows are snoozed, dismissed, cancelled, and carried into a new day', async ({ show }) => {
  const { page, folder, home } = await show(FILES);
  const printed = async (command: string) => (await runCli([command, folder], { home })).stdout;
  await side(page, /^Outbox/).click();
  await expect(page.getByText('3 unsent drafts')).toBeVisible();
  await expect(page.getByText('An old thought.')).toBeHidden();
  await page.locator('main header').getByRole('button', { name: 'Select all' }).click();
  await page.getByRole('toolbar').getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByText('Ten sacks, please.')).toBeHidden();
  expect(await printed('outbox')).toMatch(/^Stale\n +draft .*An old thought.*\n3 dismissed or snoozed\.\n$/);
  await page.keyboard.press('u');
  await expect(page.getByText('Ten sacks, please.')).toBeVisible();

  await side(page, 'Rollover').click();
  await expect(page.locator('[data-stop]')).toHaveText([
    /^Oil the gate/,
    /^Ring the mill/,
    /^Sweep the yard/,
  ]);
  for (const key of ['j', 'z']) await page.keyboard.press(key);
  await page.getByRole('button', { name: /^Tomorrow/ }).press('Enter');
  await expect(row(page, 'Ring the mill')).toBeFocused();
  await expect(row(page, 'Oil the gate')).toBeHidden();

  await page.getByRole('button', { name: 'Stale' }).click();
  await box(page, 'Select Sweep the yard').click();
  await box(page, 'Select Paint the sign').click({ modifiers: ['Shift'] });
  await page.getByRole('button', { name: 'Cancel tasks' }).click();
  await expect(row(page, 'Paint the sign')).toBeHidden();
  expect(readText(folder, standup(2))).toContain('- [-] Sweep the yard');
  await page.keyboard.press('u');
  await expect
    .poll(() => [2, 20].map((ago) => readText(folder, standup(ago))))
    .toEqual([FILES[standup(2)], FILES[standup(20)]]);

  await page.getByRole('button', { name: 'Start today’s plan…' }).click();
  await page.getByRole('button', { name: 'Start with 1 task' }).click();
  await expect(box(page, 'Find the invoice')).toBeVisible();
  expect(readText(folder, standup(0))).toBe(
    day(0, tasks('- [ ] Ring the mill', '  - [ ] Find the invoice'))[standup(0)],
  );
  expect(await printed('rollover')).toMatch(
    /^Left behind\n.*Sweep.*\nCarried into today\n.*Ring.*\nStale\n.*Paint.*\n1 dismissed/,
  );
});

test('plans names each file’s role, a note’s draft ranks last, and --all takes notes for plans', async ({
  tempFolder,
}) => {
  const folder = tempFolder(FILES);
  const json = async (...args: string[]) => JSON.parse((await runCli([...args, folder, '--json'])).stdout);
  const { today, files } = await json('plans');
  expect(today).toBe(standup(1));
  expect(files).toContainEqual({
    path: standup(1),
    role: 'plan',
    date: daysAgo(1),
    title: `Standup ${daysAgo(1)}`,
  });
  expect(files).toContainEqual({ path: 'guides/setup.md', role: 'note', date: null, title: 'Set-up guide' });
  expect(files).toHaveLength(7);
  expect((await json('outbox')).items.map(({ text, stale }) => [text, stale])).toEqual([
    ['#mill: Ten sacks, please.', false],
    ['#ops: The oven is mended.', false],
    ['#it: A laptop, please.', false],
    ['#design: An old thought.', true],
  ]);
  expect((await json('outbox', '--all')).items[0].text).toBe('#it: A laptop, please.');
  expect([(await json('audit')).plans, (await json('audit', '--all')).plans]).toEqual([4, 7]);
});
