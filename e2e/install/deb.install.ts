import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildDeb } from '../../scripts/packaging/deb.mjs';
import { expect, readText, runCli, test } from '../support/app';
import { withWindowOf } from '../support/attach';
import { callApi } from '../support/engine';
import { asOrdinaryUser, IS_ROOT, NOBODY } from '../support/ordinary-user';
import { SMALL_PLAN, taskBox, TODAY } from '../support/plans';
import { packageApp } from '../support/unpacked-app';

const ENTRY = '/usr/share/applications/app.plandeck.desktop';
const INSTALLED = [ENTRY, '/opt/Plandeck', '/usr/bin/plandeck'];

const apt = (...args: string[]) =>
  execFileSync('apt-get', ['--yes', '--no-install-recommends', ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: 'pipe',
  });

/** A folder with every program of the system but Node's. */
function programsWithoutNode(folder: string) {
  for (const name of fs.readdirSync('/usr/bin').filter((name) => !/^(node|nodejs|npm|npx)$/.test(name)))
    fs.symlinkSync(`/usr/bin/${name}`, path.join(folder, name));
  fs.chmodSync(folder, 0o755);
  return folder;
}

/** What the kernel says of the processes that Chromium has confined. */
const confinedProcesses = () =>
  spawnSync('sh', ['-c', 'cat /proc/[0-9]*/status'], { encoding: 'utf8' })
    .stdout.split(/^(?=Name:)/m)
    .filter((status) => status.startsWith('Name:\tplandeck') && status.includes(`Uid:\t${NOBODY}\t`))
    .filter((status) => /^Seccomp:\t2/m.test(status) && /^NSpid:(\t\d+){2,}/m.test(status));

test('the .deb installs, starts in its sandbox, connects an agent with no Node, upgrades and goes', async ({
  tempFolder,
}) => {
  expect(IS_ROOT, 'This test installs a package, so it needs root.').toBe(true);
  expect(INSTALLED.filter(fs.existsSync), 'This test would replace your Plandeck.').toEqual([]);
  process.env.DPKG_DEB_COMPRESSOR_LEVEL = '0';
  const output = tempFolder();
  fs.chmodSync(output, 0o755);
  const unpacked = packageApp(output);
  const { prefix, give } = asOrdinaryUser;
  const cwd = give(tempFolder({ [TODAY]: SMALL_PLAN }));
  const user = give(tempFolder());
  const PATH = programsWithoutNode(tempFolder());
  const unset = { PLANDECK_HOME: undefined, XDG_DATA_HOME: undefined, XDG_CONFIG_HOME: undefined };
  const options = { cwd, env: { ...unset, HOME: user, PATH, ELECTRON_OVERRIDE_DIST_PATH: undefined } };
  const run = (command: string[], input?: string) =>
    runCli([], { ...options, command: [...prefix, ...command], input });

  async function fromDesktopEntry(files: string[], flags: string[], drive) {
    const exec = /^Exec=(.*)$/m.exec(readText(ENTRY))[1].split(' ');
    const command = [...prefix, ...exec.flatMap((word) => (word === '%f' ? files : word))];
    await withWindowOf(['--remote-debugging-port=0', ...flags], { ...options, command }, async (page) => {
      await expect(taskBox(page)).toBeVisible();
      expect(confinedProcesses()).not.toEqual([]);
      await drive(page);
    });
  }

  async function expectAgentConnected(conversation: string) {
    const [{ command }] = JSON.parse(readText(cwd, '.claude/settings.json')).hooks.UserPromptSubmit[0].hooks;
    const event = { hook_event_name: 'UserPromptSubmit', session_id: conversation, cwd };
    expect((await run(['sh', '-c', command], JSON.stringify(event))).stdout).toContain('Call the bank');
    const server = JSON.parse(readText(cwd, '.mcp.json')).mcpServers.plandeck;
    const params = {
      protocolVersion: '2025-06-18',
      capabilities: {},
      clientInfo: { name: 'test', version: '1' },
    };
    const hello = `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params })}\n`;
    const served = await run(
      ['sh', '-c', '(cat; sleep 5) | "$@"', 'sh', server.command, ...server.args],
      hello,
    );
    expect(served.stdout).toContain('"serverInfo"');
  }

  try {
    apt('install', buildDeb(unpacked, output, '0.1.0'));
    await fromDesktopEntry([cwd], [], async (page) => {
      const request = { agent: 'claude', remove: false };
      const { version } = (await callApi(page, 'setup.preview', request)).value;
      expect(await callApi(page, 'setup.apply', { ...request, version })).toMatchObject({ ok: true });
      await taskBox(page).click();
      await expect.poll(() => readText(cwd, TODAY)).toContain('[x] Call the bank');
    });
    await expectAgentConnected('before');

    apt('install', buildDeb(unpacked, output, '0.1.1'));
    // It opens the last folder by itself. The flag leaves Chromium only its helper, as Ubuntu 24.04 does.
    await fromDesktopEntry([], ['--disable-namespace-sandbox'], (page) =>
      expect(taskBox(page)).toBeChecked(),
    );
    expect((await run(['/usr/bin/plandeck', 'since', '.'])).stdout).toContain('Call the bank');
    await expectAgentConnected('after');
  } finally {
    apt('remove', 'plandeck');
  }
  expect(INSTALLED.filter((file) => fs.lstatSync(file, { throwIfNoEntry: false }))).toEqual([]);
  expect(fs.readdirSync(path.join(user, '.local/share/plandeck'))).toContain('settings.json');
  expect(readText(cwd, TODAY)).toContain('[x] Call the bank');
});
