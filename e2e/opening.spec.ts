import fs from 'node:fs';
import path from 'node:path';
import {
  chooseMenu,
  daysAgo,
  ELECTRON_ONLY,
  expect,
  readClipboard,
  readText,
  runCli,
  test,
} from './support/app';
import { isServed } from './support/engine';
import { SMALL_PLAN, taskBox, TODAY, workThroughSmallPlan } from './support/plans';

const planWith = (task: string) => `# Plan\n\n- [ ] ${task}\n`;

test('a folder opens on today’s plan, ready to work through', async ({ launch }) => {
  const { page, folder } = await launch({
    files: { [TODAY]: SMALL_PLAN, [`${daysAgo(-1)}.md`]: planWith('Later') },
  });
  await workThroughSmallPlan(page, folder, readClipboard);
});

test('a file opens in its folder, and the desktop app remembers the folder', async ({
  launch,
  tempFolder,
}) => {
  const folder = tempFolder({ [TODAY]: SMALL_PLAN, 'old plan.md': planWith('Old') });
  const { app, page, home } = await launch({ folder: path.join(folder, 'old plan.md') });
  await expect(taskBox(page, 'Old')).toBeVisible();
  // `plandeck serve` does not record the folder that it opens.
  if (isServed(app)) return;
  await app.close();
  await expect(taskBox((await launch({ home })).page)).toBeVisible();
});

test(
  'the picker, a drop and Open Recent each change the folder',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const [picked, dropped] = ['Picked', 'Dropped'].map((task) => tempFolder({ [TODAY]: planWith(task) }));
    const { app, page } = await launch();
    await app.evaluate(({ dialog }, folder) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
    }, picked);
    await page.getByRole('button', { name: /open a folder/i }).click();
    await expect(taskBox(page, 'Picked')).toBeVisible();

    const input = await page.context().newCDPSession(page);
    const data = { items: [], files: [dropped], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await input.send('Input.dispatchDragEvent', { type, x: 500, y: 400, data });
    }
    await expect(taskBox(page, 'Dropped')).toBeVisible();

    const recent = await app.evaluate(({ Menu }) => {
      const { items } = Menu.getApplicationMenu().getMenuItemById('recent').submenu;
      items[1].click();
      return items.map(({ label }) => label);
    });
    expect(recent).toEqual([dropped, picked]);
    await expect(taskBox(page, 'Picked')).toBeVisible();
  },
);

test('the demo is a copy that keeps a click', async ({ launch }) => {
  const { app, page, home, folder } = await launch({ demo: true });
  const before = readText(folder, TODAY);
  await page.getByRole('checkbox', { checked: false }).first().click();
  await expect.poll(() => readText(folder, TODAY)).not.toBe(before);
  const ticked = await page.getByRole('checkbox', { checked: true }).count();
  await app.close();
  const { page: again } = await launch({ home });
  // The demo has two folders, so a launch that names neither opens on the Inbox.
  await again.getByRole('navigation').getByRole('button', { name: 'Today', exact: true }).click();
  await expect(again.getByRole('checkbox', { checked: true })).toHaveCount(ticked);
});

test(
  'a missing folder is explained, and opens once it is back',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const folder = path.join(tempFolder(), 'unplugged');
    const { app, page } = await launch({ folder });
    await expect(page.getByText(`Cannot open the folder ${folder}: it does not exist`)).toBeVisible();
    fs.renameSync(tempFolder({ [TODAY]: SMALL_PLAN }), folder);
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].emit('focus'));
    await expect(taskBox(page)).toBeVisible();
  },
);

test('an empty folder says so, and shows its first plan as it arrives', async ({ show }) => {
  const { page, folder } = await show({});
  await expect(page.getByText(/no plans/i).first()).toBeVisible();
  fs.writeFileSync(path.join(folder, TODAY), SMALL_PLAN);
  await expect(taskBox(page)).toBeVisible();
});

test(
  'a recent folder that has gone is reported, and the open one stays',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const home = tempFolder({
      'settings.json': JSON.stringify({ version: 1, recentFolders: ['/no/such/plans'] }),
    });
    const { app, page } = await launch({ home, files: { [TODAY]: SMALL_PLAN } });
    await expect(taskBox(page)).toBeVisible();
    await app.evaluate(
      ({ Menu }) => void Menu.getApplicationMenu().getMenuItemById('recent').submenu.items[1].click(),
    );
    await expect(page.getByText('Cannot open the folder /no/such/plans').first()).toBeVisible();
    await expect(taskBox(page)).toBeVisible();
    await chooseMenu(app, 'demo');
    await expect(taskBox(page)).toBeHidden();
  },
);

test(
  'a second launch hands its file or folder to the first, and ends',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const { app, page, home, folder } = await launch({
      files: { [TODAY]: SMALL_PLAN, 'notes/a.md': planWith('Noted') },
    });
    await expect(taskBox(page)).toBeVisible();
    expect((await runCli(['notes/a.md'], { home, cwd: folder })).code).toBe(0);
    await expect(taskBox(page, 'Noted')).toBeVisible();

    const other = tempFolder({ [TODAY]: planWith('Other'), 'b.md': planWith('Asked for') });
    expect((await runCli([path.join(other, 'b.md')], { home })).code).toBe(0);
    await expect(taskBox(page, 'Asked for')).toBeVisible();
    expect(app.windows()).toHaveLength(1);
  },
);
