import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { callApi, daysAgo, expect, NO_ENGINE, readText, runCli, test } from './support/app';
import { chooseRow, expectChosen, inboxLink, list, openInbox, row, rowTexts } from './support/inbox';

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

test('a workspace opens on its daily series, and the user has the last word on the rest', async ({
  show,
}) => {
  const { page, folder } = await show(FILES);
  await expect(box(page, 'Ring the mill')).toBeVisible();
  await expect(inboxLink(page)).toHaveText('Inbox 6');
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

test('rows are put off, dropped, brought back, and carried into a new day', async ({ show }) => {
  const { page, folder, home } = await show(FILES);
  const printed = async (command: string) => (await runCli([command, folder], { home })).stdout;
  const inBar = (name: string) => page.getByRole('toolbar').getByRole('button', { name });
  await openInbox(page);
  await expect(page.getByText('3 drafts · 3 tasks')).toBeVisible();
  await expect(row(page, 'An old thought.')).toBeHidden();
  await box(page, 'Select #mill: Ten sacks, please.').check();
  await box(page, 'Select #ops: The oven is mended.').check();
  await box(page, 'Select #it: A laptop, please.').check();
  await inBar('Later').click();
  await page
    .getByRole('dialog')
    .getByText(/^Tomorrow/)
    .click();
  await expect(rowTexts(page, 'Upcoming')).toHaveCount(3);
  expect(await printed('outbox')).toMatch(/^Stale\n +draft .*An old thought.*\n3 dismissed or snoozed\.\n$/);
  await chooseRow(page, 'A laptop');
  await page.getByRole('button', { name: 'Bring back' }).click();
  await expect(rowTexts(page, 'Upcoming')).toHaveCount(2);
  await page.keyboard.type('uu');
  await expect(rowTexts(page, 'Upcoming')).toHaveCount(0);
  await expect(row(page, 'Ten sacks, please.')).toBeVisible();

  await expect(rowTexts(page, 'From earlier days').filter({ hasNotText: '#' })).toHaveText([
    'Oil the gate',
    'Ring the mill',
    'Sweep the yard',
  ]);
  await chooseRow(page, 'Oil the gate');
  await page.keyboard.press('z');
  await expect(page.getByRole('combobox')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectChosen(page, 'Ring the mill');
  await expect(rowTexts(page, 'Upcoming')).toHaveText([/^Oil the gate/]);

  await list(page).getByRole('button', { name: 'Stale' }).click();
  await box(page, 'Select #design: An old thought.').click();
  await box(page, 'Select Paint the sign').click({ modifiers: ['Shift'] });
  await box(page, 'Select Sweep the yard').click();
  await inBar('Drop').click();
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

test(
  'plans names each file’s role, a note’s draft ranks last, and --all takes notes for plans',
  NO_ENGINE,
  async ({ tempFolder }) => {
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
    expect(files).toContainEqual({
      path: 'guides/setup.md',
      role: 'note',
      date: null,
      title: 'Set-up guide',
    });
    expect(files).toHaveLength(7);
    expect((await json('outbox')).items.map(({ text, stale }) => [text, stale])).toEqual([
      ['#mill: Ten sacks, please.', false],
      ['#ops: The oven is mended.', false],
      ['#it: A laptop, please.', false],
      ['#design: An old thought.', true],
    ]);
    expect((await json('outbox', '--all')).items[0].text).toBe('#it: A laptop, please.');
    expect([(await json('audit')).plans, (await json('audit', '--all')).plans]).toEqual([4, 7]);
  },
);
