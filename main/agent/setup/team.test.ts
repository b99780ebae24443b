import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { AGENT_NAMES } from '../../../shared/api/setup';
import { readFromDisk } from '../../contract/files';
import { readManifest } from '../../contract/manifest-file';
import { propagate } from '../../contract/propagate';
import { tempFolder } from '../../folder/testing/workspace';
import { checkConnections } from './health';
import { applySetup, planSetup } from './index';

const HOME = path.resolve('/data');
const CHECKOUT =
  '# Checkout\n\n## Open questions\n\n### Which card reader?\n\n**Option A:** Wired\n**Option B:** Wireless\n';
const DAY = '# Plan\n\n## Tasks\n\n- [ ] Water the ferns\n';

function folderWith(files = {}) {
  const root = tempFolder(files);
  const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
  return {
    root,
    read,
    json: (name) => JSON.parse(read(name)),
    change: (name, change) => fs.writeFileSync(path.join(root, name), change(read(name))),
    async setup(agent = 'claude', options = {}) {
      const planned = await planSetup(root, HOME, { agent, remove: false, ...options });
      await applySetup(root, planned);
      return planned;
    },
  };
}

test('only the file that git ignores names a path of this computer', async () => {
  const { root, setup, read } = folderWith();
  const written = [];
  for (const agent of AGENT_NAMES) written.push(...(await setup(agent)).changes.map(({ name }) => name));
  const paths = [root, HOME, process.cwd(), path.dirname(process.execPath)].map((each) =>
    JSON.stringify(each).slice(1, -1),
  );
  expect(written.filter((name) => paths.some((each) => read(name).includes(each)))).toEqual([
    '.plandeck/local.json',
  ]);
  expect(read('.plandeck/.gitignore')).toBe('local*\n');
});

test('the launcher stays until the last agent has gone', async () => {
  const { root, setup } = folderWith();
  for (const agent of ['claude', 'gemini']) await setup(agent);
  await setup('claude', { remove: true });
  expect(fs.readdirSync(path.join(root, '.plandeck'))).toContain('run.cjs');
  await setup('gemini', { remove: true });
  expect(fs.readdirSync(root)).toEqual([]);
});

test.each([
  [{}, '# Daily plans', 'a day, named `YYYY-MM-DD.md`'],
  [
    { 'log/2026-04-28.md': DAY, 'log/2026-04-29.md': DAY, 'package.json': '{}' },
    '# Daily plans',
    'a day, named `log/YYYY-MM-DD.md`',
  ],
  [
    { '2026/2026-04-28.md': DAY, '2026/2026-04-29.md': DAY },
    '# Daily plans',
    'a day, named like `2026/2026-04-29.md`',
  ],
  [{ 'README.md': '# Shop\n', 'docs/plans/checkout.md': CHECKOUT }, '# Plans', 'named `docs/plans/NAME.md`'],
  [{ 'README.md': '# Shop\n', 'go.mod': '' }, '# Plans', 'named `plans/NAME.md`'],
])('the instructions fit a folder with %j', async (files, title, naming) => {
  const { root, setup, read } = folderWith(files);
  const { prompt } = await setup();
  expect([read('CLAUDE.md').split('\n')[0], read('CLAUDE.md')]).toEqual([
    title,
    expect.stringContaining(naming),
  ]);
  if (title === '# Plans') expect(read('CLAUDE.md') + prompt).not.toMatch(/daily|a day|today|YYYY/i);
  const { blocks } = await propagate(root, (await readManifest(root)).contract, {
    allowOutside: false,
    read: readFromDisk,
  });
  expect(blocks.map(({ state }) => state)).toEqual(['ok', 'ok', 'ok']);
  await setup('claude', { remove: true });
  expect(fs.readdirSync(root)).not.toContain('plandeck.json');
});

test('daily instructions that an earlier run wrote into a project of code are replaced', async () => {
  const { root, setup, read } = folderWith();
  await setup();
  fs.writeFileSync(path.join(root, 'Cargo.toml'), '');
  await setup();
  expect(read('CLAUDE.md')).not.toMatch(/daily|a day/i);
});

test('an older matcher is brought up to date, and the user’s hook beside it keeps its own', async () => {
  const theirs = { type: 'command', command: './format.sh' };
  const old = { type: 'command', command: 'plandeck hook --folder /plans --data /data', timeout: 30 };
  const { setup, json } = folderWith({
    '.claude/settings.json': JSON.stringify({
      hooks: {
        PostToolUse: [{ matcher: 'Write|Edit', hooks: [theirs, old] }],
        PostToolUseFailure: [{ matcher: 'Write|Edit', hooks: [old] }],
      },
    }),
  });
  await setup();
  const { PostToolUse, PostToolUseFailure, Stop } = json('.claude/settings.json').hooks;
  const ours = { matcher: '.*', hooks: [{ command: expect.stringContaining('run.cjs'), timeout: 30 }] };
  expect(PostToolUse).toMatchObject([{ matcher: 'Write|Edit', hooks: [theirs] }, ours]);
  expect(PostToolUseFailure).toMatchObject([ours]);
  expect(Stop.map(({ hooks: [hook] }) => hook.asyncRewake)).toEqual([undefined, true]);
  expect((await setup()).changes).toEqual([]);
});

test('review is this user’s choice and stays, and plan mode’s files can be kept beside the other plans', async () => {
  const { setup, json } = folderWith({ 'docs/plans/checkout.md': CHECKOUT });
  expect((await setup()).planMode).toEqual({ isReviewed: false, wereKept: false });
  expect((await setup('claude', { review: true })).changes.map(({ name }) => name)).toEqual([
    '.plandeck/local.json',
  ]);
  await setup('codex');
  await setup('claude', { keepsPlans: true });
  expect(json('.claude/settings.json').plansDirectory).toBe('docs/plans');
  expect((await setup()).planMode).toEqual({ isReviewed: true, wereKept: true });
});

test.each([
  ['nothing', () => {}, null],
  [
    'a launcher that is gone',
    ({ root }) => fs.rmSync(path.join(root, '.plandeck/run.cjs')),
    [true, 'run.cjs, which is missing'],
  ],
  [
    'another data folder',
    ({ change }) => change('.plandeck/local.json', (text) => text.replace(/data"(?=,)/, 'other"')),
    [true, 'another data folder'],
  ],
  [
    'settings that cannot be read',
    ({ change }) => change('.claude/settings.json', (text) => `${text}}`),
    [true, 'not valid JSON'],
  ],
  [
    'an older matcher',
    ({ change }) => change('.claude/settings.json', (text) => text.replace('.*', 'Write')),
    [false, 'settings.json differs'],
  ],
  [
    'the entry of an install that is gone',
    ({ change }) =>
      change('.mcp.json', (text) => text.replace('.plandeck/run.cjs', '/gone/plandeck/dist/main/cli.js')),
    [true, 'no longer at /gone/'],
  ],
])('the check of a connection finds %s', async (_, spoil, expected) => {
  const folder = folderWith();
  await folder.setup();
  // No command line stands beside the source, so the test names another file that exists.
  folder.change('.plandeck/local.json', (text) =>
    JSON.stringify({ ...JSON.parse(text), cli: process.execPath }),
  );
  spoil(folder);
  const problems = await checkConnections(folder.root, HOME);
  expect(problems).toEqual(
    expected ? [{ agent: 'claude', isBroken: expected[0], cause: expect.stringContaining(expected[1]) }] : [],
  );
});
