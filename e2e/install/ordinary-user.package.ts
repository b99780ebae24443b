import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { NO_PROXY_SETTINGS, startProxy } from '../../main/network/testing/proxy';
import { expect, readText, runCli, test } from '../support/app';
import { withWindowOf } from '../support/attach';
import { startServing } from '../support/cli';
import { electronBinary } from '../support/electron';
import { installForOrdinaryUser, IS_ROOT } from '../support/ordinary-user';
import { SMALL_PLAN, taskBox, TODAY } from '../support/plans';

test('done and lint --fix work where the data folder may only be read', async ({ tempFolder }) => {
  const { options, give } = installForOrdinaryUser(tempFolder);
  const cwd = give(tempFolder({ [TODAY]: SMALL_PLAN.replace('## ', '##') }));
  fs.chmodSync(options.home, 0o555);
  const cli = (...args: string[]) => runCli(args, { ...options, cwd });
  const { tasks } = JSON.parse((await cli('parse', TODAY, '--json')).stdout);
  expect(await cli('done', TODAY, tasks[0].id)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('In a sandbox, allow writing'),
  });
  expect(await cli('lint', TODAY, '--fix')).toMatchObject({ code: 0 });
  expect(readText(cwd, TODAY)).toBe(SMALL_PLAN.replace('[ ]', '[x]'));
  expect(fs.readdirSync(options.home)).toEqual([]);
});

test('an install that the user cannot write downloads Electron through the proxy, into the cache', async ({
  tempFolder,
}) => {
  const { options, user, packages } = installForOrdinaryUser(tempFolder);
  const source = tempFolder({ electron: '#!/bin/sh\necho "$0 opened $2"\n' });
  fs.chmodSync(path.join(source, 'electron'), 0o755);
  const git = (...args: string[]) => execFileSync('git', args, { cwd: source, stdio: 'pipe' });
  git('init');
  git('add', '.');
  const zip = git('archive', '--format=zip', git('write-tree').toString().trim());
  const manifest = (name: string) => path.join(packages, 'electron', name);
  const name = `electron-v${JSON.parse(readText(manifest('package.json'))).version}-linux-${process.arch}.zip`;
  fs.writeFileSync(
    manifest('checksums.json'),
    JSON.stringify({ [name]: createHash('sha256').update(zip).digest('hex') }),
  );

  const mirror = createServer((_request, response) => response.end(zip));
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  const proxy = await startProxy();
  const env = {
    ...options.env,
    ...NO_PROXY_SETTINGS,
    HTTPS_PROXY: proxy.address,
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    ELECTRON_OVERRIDE_DIST_PATH: undefined,
  };
  const opened = new RegExp(`^${user}/.cache/plandeck/electron-[^/]+/dist/electron opened --demo\n$`);
  for (const run of ['first', 'second']) {
    expect((await runCli(['--demo'], { ...options, env })).stdout, run).toMatch(opened);
    expect(proxy.tunnels).toHaveLength(1);
  }
  await proxy.close();
  mirror.close();
});

test('an ordinary user gets the remedy where namespaces are forbidden, and a sandboxed window', async ({
  tempFolder,
}) => {
  const { options, give } = installForOrdinaryUser(tempFolder);
  const dist = path.join(tempFolder(), 'electron');
  fs.chmodSync(path.dirname(dist), 0o755);
  fs.cpSync(path.dirname(electronBinary()), dist, { recursive: true });
  fs.renameSync(path.join(dist, 'electron'), path.join(dist, 'real'));
  const startWith = (flag: string) =>
    fs.writeFileSync(path.join(dist, 'electron'), `#!/bin/sh\nexec "${dist}/real" "$@" ${flag}\n`, {
      mode: 0o755,
    });
  const cwd = give(tempFolder({ [TODAY]: SMALL_PLAN }));
  const asUser = { ...options, cwd, env: { ...options.env, ELECTRON_OVERRIDE_DIST_PATH: dist } };

  // This fails as Ubuntu 24.04 does.
  startWith('--disable-namespace-sandbox');
  const { stderr } = await (await startServing(['.'], asUser)).stop();
  const remedy = `chown root:root ${dist}/chrome-sandbox && sudo chmod 4755 ${dist}/chrome-sandbox`;
  expect(stderr).toContain(`sudo ${remedy}`);

  // Only root can apply the remedy. Anyone else has come this far on a system that allows namespaces.
  if (IS_ROOT) execFileSync('sh', ['-c', remedy.replace('sudo ', '')]);
  startWith(`${IS_ROOT ? '--disable-namespace-sandbox' : ''} --remote-debugging-port=0`);
  await withWindowOf(['.'], asUser, async (page) => {
    await taskBox(page).click();
    await expect.poll(() => readText(cwd, TODAY)).toContain('[x] Call the bank');
  });
});
