import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, readClipboard, readText, runCli } from './support/app';
import { withWindowOf } from './support/attach';
import { test } from './support/browser';
import { ROOT } from './support/cli';
import { electronBinary } from './support/electron';
import { makeTempFolder } from './support/files';
import { SMALL_PLAN, tagFile, taskBox, TODAY, workThroughSmallPlan } from './support/plans';

test.describe.configure({ timeout: 900_000 });

// `npm test` passes its own settings down, and a user's shell has none of them.
const fromNpm = Object.keys(process.env).filter((name) =>
  /^npm_(?!config_registry|config_cache)|^INIT_CWD$/.test(name),
);
const env = Object.fromEntries(fromNpm.map((name) => [name, undefined]));
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

/** The working tree as a repository of its own: what a fresh clone would hold, uncommitted work included. */
let clone: string;
test.beforeAll(() => {
  clone = makeTempFolder();
  for (const file of run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )) {
    if (file && fs.existsSync(path.join(ROOT, file)))
      fs.cpSync(path.join(ROOT, file), path.join(clone, file));
  }
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'All',
  );
  // Installing them takes a minute, and the install from a git URL runs that same script on a bare clone.
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(clone, 'node_modules'));
  fs.appendFileSync(path.join(clone, '.git/info/exclude'), '\nnode_modules\n');
});
test.afterAll(() => fs.rmSync(clone, { recursive: true, force: true }));

test('npm start builds a fresh clone, and takes a path from where it is run', async ({
  serve,
  visit,
  tempFolder,
}) => {
  const cwd = tempFolder({ [`plans/${TODAY}`]: SMALL_PLAN });
  const command = ['npm', '--prefix', clone, 'start', '--'];
  const { url } = await serve(['plans'], {
    command,
    cwd,
    detached: true,
    env: { ...env, DISPLAY: undefined },
  });
  await expect(taskBox(await visit(url))).toBeVisible();
  expect(run(clone, 'git', 'status', '--porcelain')).toBe('');
});

async function runEveryCommand(options) {
  const ran = new Set<string>();
  async function plandeck(...args: string[]) {
    const { code, stdout, stderr } = await runCli(args, options);
    expect(code, `plandeck ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    ran.add(args[0]);
    return stdout;
  }
  const { tasks, decisions, drafts } = JSON.parse(await plandeck('parse', TODAY, '--json'));
  const expectTagKept = tagFile(path.join(options.cwd, TODAY));
  await plandeck('decide', TODAY, decisions[0].id, 'B');
  expect(await plandeck('wait', TODAY, decisions[0].id)).toContain('B');
  await plandeck('undecide', TODAY, decisions[0].id);
  for (const name of ['done', 'undone']) await plandeck(name, TODAY, tasks[0].id);
  for (const state of ['doing', 'open']) await plandeck('set', TODAY, tasks[0].id, state);
  expect(await plandeck('explain', TODAY)).toContain('has a box');
  for (const verdict of ['text', 'auto']) await plandeck('correct', TODAY, String(tasks[0].line), verdict);
  for (const name of ['sent', 'unsent', 'skip', 'unskip']) await plandeck(name, TODAY, drafts[0].id);
  expect(readText(options.cwd, TODAY)).toBe(SMALL_PLAN);
  expectTagKept();
  expect(await plandeck('copy', TODAY, drafts[0].id)).toContain('The deploy is done.');
  expect(await plandeck('search', '.', 'bank')).toContain(TODAY);
  expect(await plandeck('normalize', TODAY, '--under', '2')).toContain('### Plan');
  for (const name of ['audit', 'rollover', 'outbox', 'plans', 'since', 'mcp']) await plandeck(name, '.');
  await plandeck('setup', 'claude');
  await plandeck('hook');
  await plandeck('lint', TODAY);
  expect(await plandeck('since', '.')).toContain('Call the bank');
  await plandeck('hook');
  await plandeck('setup', 'codex');
  for (const step of [['init'], ['sync', '--write'], ['check']]) await plandeck('contract', ...step);

  const listed = (await plandeck('--help')).split('Commands:')[1].match(/(?<=^ {2})\w+/gm);
  expect(listed.filter((name) => !ran.has(name)).sort()).toEqual(['help', 'open', 'serve']);
}

const filesIn = (folder: string) => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

test('npm install -g of a git URL or the packed tarball gives a working plandeck', async ({
  serve,
  visit,
  tempFolder,
}) => {
  const packed = tempFolder();
  const tarball = path.join(packed, run(clone, 'npm', 'pack', '--silent', '--pack-destination', packed));
  const [fromGit, fromTarball] = [`git+${pathToFileURL(clone)}`, tarball].map((source) => {
    const prefix = tempFolder();
    run(prefix, 'npm', 'install', '--global', '--prefer-offline', '--no-audit', '--prefix', prefix, source);
    return prefix;
  });
  // A bundle's name holds the hash of its text, so what works in the one works in the other.
  expect(filesIn(fromGit)).toEqual(filesIn(fromTarball));
  const other = {
    command: [path.join(fromTarball, 'bin/plandeck')],
    cwd: tempFolder({ [TODAY]: SMALL_PLAN }),
  };
  expect(await runCli(['lint', TODAY], other)).toMatchObject({ code: 0, stderr: '' });
  const installed = createRequire(path.join(fromGit, 'lib/node_modules/plandeck/package.json'));
  for (const needed of ['electron', 'plandeck/markdownlint'])
    expect(installed.resolve(needed)).toContain(fromGit);

  const options = { command: [path.join(fromGit, 'bin/plandeck')], home: tempFolder() };
  await runEveryCommand({ ...options, cwd: tempFolder({ [TODAY]: SMALL_PLAN }) });

  const page = await visit((await serve(['serve', '--demo'], { ...options, cwd: fromGit })).url);
  await expect(page.getByRole('checkbox').first()).toBeVisible();

  // In place of the binary that the installed electron package would download: the tests' own, open to them.
  const dist = tempFolder({
    electron: `#!/bin/sh\nexec "${electronBinary()}" "$@" --remote-debugging-port=0\n`,
  });
  fs.chmodSync(path.join(dist, 'electron'), 0o755);
  const cwd = tempFolder({ [TODAY]: SMALL_PLAN });
  await withWindowOf(['.'], { ...options, cwd, env: { ELECTRON_OVERRIDE_DIST_PATH: dist } }, (window) =>
    workThroughSmallPlan(window, cwd, readClipboard),
  );
});
