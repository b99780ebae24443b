import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { callApi, chooseMenu, ELECTRON_ONLY, expect, test as base } from './support/app';
import { ROOT } from './support/cli';
import { recordOpening } from './support/opener';
import { SMALL_PLAN, taskBox, TODAY } from './support/plans';

const test = base.extend({
  /** A server of the test's own, which stands for any remote host. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async remote({}, use) {
    const remote = { url: '', connections: 0 };
    const server = http.createServer((_, response) => response.end());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    remote.url = `http://127.0.0.1:${server.address().port}`;
    server.on('connection', () => remote.connections++);
    await use(remote);
    server.close();
  },
});

test('script, links and images in a plan do nothing', async ({ show, remote, tempFolder }) => {
  const local = path.join(tempFolder({ 'local.txt': 'text' }), 'local.txt');
  const plan = `# Plan

## Briefing

<script>window.ran = true</script>

<img src="${remote.url}/a.png" onerror="window.ran = true"> <iframe src="${remote.url}/b"></iframe>

<link rel="stylesheet" href="${remote.url}/c.css"><meta http-equiv="refresh" content="0;url=${remote.url}">

![a chart](${remote.url}/d.png) [script link](javascript:window.ran=true) [file link](file://${local})

<a href="JaVaScRiPt:window.ran=true">html link</a>

[good link](${remote.url}/page)

## Tasks

- [ ] Call the bank <svg onload="window.ran = true"></svg>
`;
  const { app, page } = await show({ [TODAY]: plan });
  const opened = await recordOpening(app);
  await expect(taskBox(page)).toBeVisible();
  const address = page.url();
  await chooseMenu(app, 'document');
  await expect(page.getByText('<script>window.ran = true</script>')).toBeVisible();

  for (const name of ['script link', 'file link', 'html link', 'good link'])
    await page.getByText(name).first().click();
  await expect.poll(opened).toEqual([`openExternal ${remote.url}/page`]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(await page.locator('body :is(script, iframe, img[src^=http], link, meta)').count()).toBe(0);
  expect([page.url(), page.context().pages().length, remote.connections]).toEqual([address, 1, 0]);
});

test(
  'the page has no Node, no inline script, no network and nowhere to go',
  ELECTRON_ONLY,
  async ({ launch, remote, pageFaults }) => {
    // The policy reports each attempt below, in words that differ between versions of Chromium.
    pageFaults.expect(/Content Security Policy/);
    const { app, page } = await launch({ files: { [TODAY]: SMALL_PLAN } });
    const opened = await recordOpening(app);
    expect(
      await app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
      ),
    ).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

    const outcome = await page.evaluate(async (url) => {
      document.body.append(
        Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      );
      const fate = (attempt) =>
        attempt.then(
          () => 'allowed',
          () => 'refused',
        );
      return {
        exposed: [typeof require, typeof process, typeof window.ran, ...Object.keys(window.plandeck)],
        fetch: await fate(fetch(url, { mode: 'no-cors' })),
        image: await fate(Object.assign(new Image(), { src: url }).decode()),
        notifications: await Notification.requestPermission(),
        clipboard: await fate(navigator.clipboard.readText()),
        popup: window.open('about:blank'),
      };
    }, remote.url);
    expect(outcome).toEqual({
      exposed: ['undefined', 'undefined', 'undefined', 'call', 'on', 'pathOf', 'keepPicture'],
      ...{ fetch: 'refused', image: 'refused', notifications: 'denied', clipboard: 'refused', popup: null },
    });

    const stopped = app.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, remote.url);
    expect(await stopped).toBe(true);
    expect([await opened(), remote.connections]).toEqual([[], 0]);
  },
);

test(
  'a call is checked: its sender, its shape, its path and its link',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const outer = tempFolder({ 'secret.md': '- [ ] The secret\n', 'plans/plan.md': SMALL_PLAN });
    const { app, page } = await launch({ folder: path.join(outer, 'plans') });
    const opened = await recordOpening(app);
    for (const [name, request] of [
      ['plan.read', { path: '../secret.md' }],
      ['plan.read', { path: path.join(outer, 'secret.md') }],
      ['plan.act', { path: 'plan.md', intent: { type: 'erase' } }],
      ['shell.openInEditor', { path: '../secret.md' }],
      ['shell.openLink', { url: `file://${outer}/secret.md` }],
      ['shell.openLink', { url: 'javascript:alert(1)' }],
      ['settings.update', { theme: 'sepia' }],
      ['toString', null],
    ]) {
      expect(await callApi(page, name, request), JSON.stringify(request)).toMatchObject({
        ok: false,
        code: 'invalid',
      });
    }
    expect(await opened()).toEqual([]);

    const fromAnotherWindow = await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL('data:text/html,');
        return other.webContents.executeJavaScript('plandeck.call("app.state", null).then(JSON.parse)');
      },
      path.join(ROOT, 'dist/preload/index.cjs'),
    );
    expect(fromAnotherWindow).toMatchObject({ ok: false, message: 'Only the cockpit may call Plandeck.' });
  },
);

test('Open in Editor never opens what the system could run', ELECTRON_ONLY, async ({ show }) => {
  const { app, page, folder } = await show({ 'plan.md': SMALL_PLAN, 'run.sh': '', 'marked.md': '' });
  fs.symlinkSync('run.sh', path.join(folder, 'link.md'));
  fs.chmodSync(path.join(folder, 'marked.md'), 0o755);
  const opened = await recordOpening(app);
  for (const name of ['plan.md', 'run.sh', 'link.md', 'marked.md'])
    await callApi(page, 'shell.openInEditor', { path: name });
  expect((await opened()).filter((line) => !line.startsWith('showItemInFolder'))).toEqual([
    `openPath ${folder}/plan.md`,
  ]);
});

test('a run asks for nothing from the network', ELECTRON_ONLY, async ({ launch, tempFolder }) => {
  const log = path.join(tempFolder(), 'net.json');
  const { app, page } = await launch({ demo: true, args: [`--log-net-log=${log}`] });
  await page.getByRole('checkbox').first().click();
  await app.close();
  const events = fs.readFileSync(log, 'utf8').split('"events"').at(-1);
  expect(events).not.toMatch(/"(url|host)":"(https?|wss?):/);
});
