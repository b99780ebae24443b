import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, readClipboard, readText, runCli } from './app';
import { withWindowOf } from './attach';
import { run } from './clone';
import { electronBinary } from './electron';
import { SMALL_PLAN, tagFile, TODAY, workThroughSmallPlan } from './plans';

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
  await plandeck('folders', 'add', '.');
  expect(await plandeck('inbox')).toContain('Call the bank');
  await plandeck('reread', TODAY, '--with', `echo '{ "items": [] }'`);
  expect(await plandeck('reread', TODAY, '--forget')).toContain('Forgot');

  // In every group of the help, a command's name is indented by two spaces. An option starts with a dash.
  const listed = (await plandeck('--help')).match(/(?<=^ {2})\w+/gm);
  expect(listed.filter((name) => !ran.has(name)).sort()).toEqual(['help', 'open', 'serve']);
}

/** Runs `npm install -g` into a new prefix, then every command, the browser's page and the window from there. */
export async function expectWorkingInstall(source: string, { serve, visit, tempFolder }) {
  const prefix = tempFolder();
  run(prefix, 'npm', 'install', '--global', '--prefer-offline', '--no-audit', '--prefix', prefix, source);
  const installed = createRequire(path.join(prefix, 'lib/node_modules/plandeck/package.json'));
  for (const needed of ['electron', 'plandeck/markdownlint'])
    expect(installed.resolve(needed)).toContain(prefix);

  const options = { command: [path.join(prefix, 'bin/plandeck')], home: tempFolder() };
  await runEveryCommand({ ...options, cwd: tempFolder({ [TODAY]: SMALL_PLAN }) });

  const page = await visit((await serve(['serve', '--demo'], { ...options, cwd: prefix })).url);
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
}
