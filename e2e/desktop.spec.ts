import fs from 'node:fs';
import path from 'node:path';
import { callApi, chooseMenu, ELECTRON_ONLY, expect, readText, test } from './support/app';
import { SMALL_PLAN, taskBox, TODAY } from './support/plans';

const files = { [TODAY]: SMALL_PLAN };
const settingsFile = (settings: object) => ({ 'settings.json': JSON.stringify({ version: 1, ...settings }) });
const inWindow = async (app, action) => (await app.browserWindow(await app.firstWindow())).evaluate(action);

/** Unlike Playwright's keyboard, this goes on to the native menu when the page lets the key pass. */
const pressUndo = (app) =>
  inWindow(app, ({ webContents }) => {
    for (const type of ['keyDown', 'keyUp'])
      webContents.sendInputEvent({ type, keyCode: 'Z', modifiers: ['control'] });
  });

test(
  'the window’s place, its theme and always-on-top last across a restart',
  ELECTRON_ONLY,
  async ({ launch }) => {
    const { app, page, home } = await launch({ files });
    await callApi(page, 'settings.update', { theme: 'dark' });
    await chooseMenu(app, 'always-on-top');
    await expect.poll(() => JSON.parse(readText(home, 'settings.json')).alwaysOnTop).toBe(true);
    await inWindow(app, (window) => window.setBounds({ x: 40, y: 60, width: 420, height: 700 }));
    await page.waitForFunction(() => innerWidth === 420);
    await app.close();

    const { app: again } = await launch({ home });
    expect(await inWindow(again, (window) => window.getBounds())).toEqual({
      x: 40,
      y: 60,
      width: 420,
      height: 700,
    });
    expect(await inWindow(again, (window) => window.isAlwaysOnTop())).toBe(true);
    expect(await again.evaluate(({ nativeTheme }) => nativeTheme.shouldUseDarkColors)).toBe(true);
  },
);

test('Ctrl+Z takes back one action, and in a text field only the typing', ELECTRON_ONLY, async ({ show }) => {
  const plan = '# Plan\n\n- [ ] One\n- [ ] Two\n- [ ] Three\n';
  const { app, page, folder } = await show({ [TODAY]: plan });
  const ticks = () => readText(folder, TODAY).match(/(?<=\[x\] )\w+/g);
  for (const name of ['One', 'Two']) await taskBox(page, name).click();
  await expect.poll(ticks).toEqual(['One', 'Two']);
  await pressUndo(app);
  await expect.poll(ticks).toEqual(['One']);

  await chooseMenu(app, 'add-task');
  const field = page.locator(':read-write:focus');
  for (const undo of [() => pressUndo(app), () => chooseMenu(app, 'undo')]) {
    await field.pressSequentially('x');
    await expect(field).toHaveValue('x');
    await undo();
    await expect(field).toHaveValue('');
  }
  await page.keyboard.press('Escape');

  // Actions keep their order, so a stray undo would have come before this tick.
  await taskBox(page, 'Three').click();
  await expect.poll(ticks).toEqual(['One', 'Three']);
  await chooseMenu(app, 'undo');
  await expect.poll(ticks).toEqual(['One']);
});

test(
  'a new decision brings a notification and a badge, which lead to it',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const { app, page, folder } = await launch({ files, home: tempFolder(settingsFile({ notify: true })) });
    await expect(taskBox(page)).toBeVisible();
    // The test's display has no notification server, dock or window manager, so what they would get is recorded.
    const seen = await app.evaluateHandle(({ app, BrowserWindow, Notification }) => {
      const seen = { badges: [], notifications: [], flashes: [] };
      BrowserWindow.getAllWindows()[0].flashFrame = (isOn) => seen.flashes.push(isOn);
      BrowserWindow.getAllWindows()[0].isFocused = () => false;
      app.setBadgeCount = (count) => seen.badges.push(count);
      Notification.prototype.show = function () {
        seen.notifications.push(this);
      };
      return seen;
    });
    await callApi(page, 'folder.rescan');

    fs.writeFileSync(
      path.join(folder, 'ask.md'),
      '## Decisions\n\n### Hire Ana?\n\n- Option A: Hire\n- Option B: Pass\n',
    );
    await expect
      .poll(() =>
        seen.evaluate(({ notifications }) => notifications.map(({ title, body }) => `${title}: ${body}`)),
      )
      .toEqual(['A decision needs you: Hire Ana?']);
    // As on macOS, for an app that is not signed.
    await seen.evaluate(({ notifications }) => notifications[0].emit('failed'));
    await seen.evaluate(({ notifications }) => notifications[0].emit('click'));
    await expect(page.getByRole('button', { name: 'Pass' })).toBeVisible();
    await inWindow(app, (window) => window.emit('focus'));
    expect(await seen.evaluate(({ badges }) => badges)).toEqual([1, 0]);
    expect(await seen.evaluate(({ flashes }) => flashes)).toEqual([true, false]);
  },
);

test('damaged settings are reported and kept, and the app goes on', async ({ launch, tempFolder }) => {
  const { page, home } = await launch({ files, home: tempFolder({ 'settings.json': '{"version":1,"the' }) });
  await expect(page.getByText('Your settings were damaged').first()).toBeVisible();
  await expect(taskBox(page)).toBeVisible();
  const kept = fs.readdirSync(home).find((name) => name.includes('damaged'));
  expect(readText(home, kept)).toBe('{"version":1,"the');
});

test('a crashed page comes back, says so, and still works', ELECTRON_ONLY, async ({ launch }) => {
  const { app, page, folder } = await launch({ files });
  await expect(taskBox(page)).toBeVisible();
  // Playwright lets go of a page that has crashed, so the new one is reached through Electron.
  const inPage = (code: string) =>
    app.evaluate(({ webContents }, code) => webContents.getAllWebContents()[0].executeJavaScript(code), code);
  await app.evaluate(async ({ webContents }) => {
    const [contents] = webContents.getAllWebContents();
    process.kill(contents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) =>
      contents.once('render-process-gone', () => contents.once('dom-ready', resolve)),
    );
  });
  await expect.poll(() => inPage('document.body.innerText')).toMatch(/stopped unexpectedly/);
  await expect.poll(() => inPage('document.body.innerText')).toMatch(/Call the bank/);
  await inPage('document.querySelector("[role=checkbox], [type=checkbox]").click()');
  await expect.poll(() => readText(folder, TODAY)).toContain('[x] Call the bank');
});

for (const [moment, signal] of Object.entries({
  focus: ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].emit('focus'),
  wake: ({ powerMonitor }) => powerMonitor.emit('resume'),
})) {
  test(
    `a change that no event reported is found on ${moment}`,
    ELECTRON_ONLY,
    async ({ show, tempFolder }) => {
      const outer = tempFolder({ 'shelf/real.md': SMALL_PLAN, 'plans/other.md': '' });
      fs.linkSync(path.join(outer, 'shelf/real.md'), path.join(outer, 'plans', TODAY));
      const { app, page } = await show(path.join(outer, 'plans'));
      await expect(taskBox(page)).toBeVisible();
      // A write through a hard link elsewhere sends the folder no event. The scans of start-up could find two.
      for (const whom of ['the plumber', 'the dentist', 'the landlord']) {
        fs.writeFileSync(path.join(outer, 'shelf/real.md'), SMALL_PLAN.replace('the bank', whom));
        await app.evaluate(signal);
        await expect(taskBox(page, `Call ${whom}`)).toBeVisible();
      }
    },
  );
}

test('the plan on screen is still followed after polling is turned on, and off', async ({ show }) => {
  const { page, folder } = await show(files);
  await expect(taskBox(page)).toBeVisible();
  for (const polling of [true, false]) {
    expect(await callApi(page, 'settings.update', { polling })).toMatchObject({
      value: { settings: { polling } },
    });
    fs.writeFileSync(
      path.join(folder, TODAY),
      `${SMALL_PLAN}\n## More tasks\n\n- [ ] Polling is ${polling}\n`,
    );
    await expect(taskBox(page, `Polling is ${polling}`)).toBeVisible();
  }
});

test(
  'with no keyring there is no keychain, though Electron would encrypt',
  ELECTRON_ONLY,
  async ({ launch }) => {
    const { app, page } = await launch({ files, args: ['--password-store=basic'] });
    await app.evaluate(({ safeStorage }) => safeStorage.setUsePlainTextEncryption(true));
    expect(await callApi(page, 'slack.canStoreToken')).toEqual({ ok: true, value: false });

    // A keyring that is named and does not answer: all says yes, and only the result tells.
    await app.evaluate(
      ({ safeStorage }) => void (safeStorage.getSelectedStorageBackend = () => 'gnome_libsecret'),
    );
    expect(await callApi(page, 'slack.canStoreToken')).toEqual({ ok: true, value: false });
  },
);
