import fs from 'node:fs';
import path from 'node:path';
import { parse as parseJson } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { AGENT_NAMES } from '../../../shared/api/setup';
import { readFromDisk } from '../../contract/files';
import { readManifest } from '../../contract/manifest-file';
import { propagate } from '../../contract/propagate';
import { tempFolder } from '../../folder/testing/workspace';
import { applySetup, planSetup } from './index';
import { JsonText } from './json-text';

const json = (value, indent = 2) => `${JSON.stringify(value, null, indent)}\n`;
const theirHook = { type: 'command', command: './format.sh' };
const THEIRS = {
  'CLAUDE.md': '# Me\r\n\r\nBe brief.\r\n',
  'AGENTS.md': '# Me\n\nBe kind.\n',
  'plandeck.json': json({ version: 1, routes: { leads: '#eng-leads' } }),
  '.mcp.json': json({ mcpServers: { mail: { command: 'mail' } } }, '\t'),
  '.claude/settings.json': json(
    { model: 'm', hooks: { PostToolUse: [{ matcher: 'Edit', hooks: [theirHook] }] } },
    4,
  ),
  '.codex/config.toml': '# Mine\nmodel = "m"\n\n[mcp_servers.mail]\ncommand = "mail" # why\n',
  '.codex/hooks.json': json({ hooks: { Stop: [{ hooks: [theirHook] }] } }),
  '.cursor/mcp.json':
    '{\n  // Mine\n  "mcpServers": {\n    "mail": {\n      "url": "http://127.0.0.1:1"\n    }\n  }\n}\n',
  '.cursor/hooks.json': json({ version: 1, hooks: { postToolUse: [{ command: './audit.sh' }] } }),
};

function folderWith(files = {}) {
  const root = tempFolder(files);
  async function setup(agent, { remove = false, home = path.resolve('/data') } = {}) {
    const planned = await planSetup(root, home, { agent, remove });
    await applySetup(root, planned);
    return planned;
  }
  const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
  const all = () =>
    Object.fromEntries(
      fs
        .readdirSync(root, { recursive: true })
        .map((name) => [name, fs.statSync(path.join(root, name)).isFile() ? read(name) : 'a folder']),
    );
  return { root, setup, read, all };
}

test.each(
  AGENT_NAMES.flatMap((agent) => [{}, THEIRS, { 'AGENTS.md': '# Me\n' }].map((files) => [agent, files])),
)('%s can be set up twice, is in step, and is removed to the byte (%#)', async (agent, files) => {
  const { root, setup, all } = folderWith(files);
  const before = all();
  await setup(agent);
  expect((await setup(agent)).changes).toEqual([]);
  const { contract } = await readManifest(root);
  const { blocks } = await propagate(root, contract, { allowOutside: false, read: readFromDisk });
  expect(blocks.map(({ state }) => state)).toEqual(['ok', 'ok', 'ok']);
  await setup(agent, { remove: true });
  expect(all()).toEqual(before);
  expect((await setup(agent, { remove: true })).changes).toEqual([]);
});

test('each gets its own formats beside the user’s settings, and a new data folder replaces the old', async () => {
  const { setup, read } = folderWith(THEIRS);
  const home = path.resolve('/new data');
  for (const agent of AGENT_NAMES) await setup(agent).then(() => setup(agent, { home }));
  expect(parseJson(read('.plandeck/local.json')).data).toBe(home);
  const plandeck = { command: 'node', args: [expect.stringMatching(/\.plandeck\/run\.cjs$/), 'mcp'] };
  const ours = { command: expect.stringMatching(/run\.cjs"? hook --agent/) };
  expect(parseJson(read('.mcp.json')).mcpServers).toMatchObject({ mail: {}, plandeck });
  expect(parseJson(read('.cursor/mcp.json')).mcpServers).toMatchObject({ mail: {}, plandeck });
  expect(parseToml(read('.codex/config.toml'))).toMatchObject({
    model: 'm',
    mcp_servers: { mail: {}, plandeck },
  });
  expect(parseJson(read('.claude/settings.json')).hooks).toMatchObject({
    UserPromptSubmit: [{ hooks: [{ type: 'command', ...ours }] }],
    PostToolUse: [{ hooks: [theirHook] }, { matcher: '.*', hooks: [ours] }],
  });
  expect(parseJson(read('.codex/hooks.json')).hooks).toMatchObject({
    Stop: [{ hooks: [theirHook] }, { hooks: [ours] }],
    PostToolUse: [{ hooks: [ours] }],
  });
  expect(parseJson(read('.cursor/hooks.json'))).toMatchObject({
    version: 1,
    hooks: { beforeSubmitPrompt: [ours], postToolUse: [{ command: './audit.sh' }, ours] },
  });
  expect(read('CLAUDE.md')).toContain('#eng-leads');
});

test.each([
  ['claude', {}, 'CLAUDE.md'],
  ['claude', { '.claude/CLAUDE.md': 'Mine\n' }, '.claude/CLAUDE.md'],
  ['claude', { 'CLAUDE.md': 'Mine\n', 'AGENTS.md': 'Mine\n' }, 'CLAUDE.md'],
  ['claude', { 'CLAUDE.md': '@AGENTS.md\n', 'AGENTS.md': 'Mine\n' }, 'AGENTS.md'],
  ['claude', { 'AGENTS.md': 'Mine\n' }, 'AGENTS.md'],
  ['codex', { 'AGENTS.override.md': 'Mine\n', 'AGENTS.md': 'Mine\n' }, 'AGENTS.override.md'],
  ['cursor', { 'CLAUDE.md': 'Mine\n' }, 'AGENTS.md'],
  ['gemini', {}, 'GEMINI.md'],
  ['gemini', { 'AGENTS.md': 'Mine\n' }, 'AGENTS.md'],
])('%s, given %j, is instructed in %s', async (agent, files, name) => {
  const { setup, all, read } = folderWith(files);
  await setup(agent);
  const instructed = Object.entries(all()).filter(([, text]) => text.includes('plandeck:markers:start'));
  expect(instructed.map(([file]) => file)).toEqual([path.normalize(name)]);
  if (agent === 'claude' && name === 'AGENTS.md') expect(read('CLAUDE.md')).toMatch(/^@AGENTS.md\n/);
});

test('blocks stay while another agent reads them, and for good when they were there first', async () => {
  const { setup, read, all } = folderWith();
  await setup('codex');
  await setup('cursor');
  await setup('codex', { remove: true });
  const own = read('AGENTS.md').replace(/<!-- Added by .*\n/, '');
  expect(own).toContain('plandeck:markers:start');
  await setup('cursor', { remove: true });
  expect(all()).toEqual({});

  const second = folderWith({ 'AGENTS.md': own });
  await second.setup('codex');
  await second.setup('codex', { remove: true });
  expect(second.read('AGENTS.md')).toBe(own);
});

test('what the user added to our entry, or after it, stays', async () => {
  const mine = '\n# Mail\n[mcp_servers.mail]\ncommand = "mail"\n';
  const { setup, read } = folderWith({
    '.codex/config.toml': `[mcp_servers.plandeck]\ncommand = "old"\nargs = [\n  "mcp",\n]\n\n# Slow\ntool_timeout_sec = 300\n${mine}`,
  });
  await setup('codex');
  expect(read('.codex/config.toml')).toContain(mine);
  expect(parseToml(read('.codex/config.toml')).mcp_servers.plandeck.tool_timeout_sec).toBe(300);
});

test.each([
  ['claude', '.claude/settings.json', '{\n  "model": \n}', 'not valid JSON at line 3'],
  ['claude', '.claude/settings.json', '{"hooks": {"PostToolUse": {}}}', 'hooks.PostToolUse is not a list'],
  ['claude', '.mcp.json', '[]', 'does not hold a JSON object'],
  ['claude', 'CLAUDE.md', '<!-- plandeck:routes:start -->\n', 'damaged markers'],
  ['codex', '.codex/config.toml', 'model = ', 'not valid TOML'],
  ['codex', '.codex/config.toml', 'mcp_servers = { plandeck = { command = "old" } }\n', 'edited by hand'],
  ['cursor', 'plandeck.json', '{"version": 2}', 'version'],
])('%s refuses a %s of %j, and writes nothing', async (agent, name, text, cause) => {
  const { setup, all } = folderWith({ [name]: text });
  const before = all();
  await expect(setup(agent)).rejects.toThrow(new RegExp(`Cannot change ${name}: .*${cause}`));
  expect(all()).toEqual(before);
});

test.each(['{"a":[1,2]}', '{"a":[2,1]}', '{"a":[1, // x, y\n2]}', '{"a":[1,2,]}', '{"a":[2 /* , */,1]}'])(
  'the 2 is cut from %j, and nothing else',
  (text) => {
    const file = new JsonText(text);
    file.remove(['a', file.list(['a']).indexOf(2)]);
    expect(file.get([])).toEqual({ a: [1] });
    expect(file.text.replace(/[,\s]/g, '')).toBe(text.replace(/[2,\s]/g, ''));
  },
);

test('a link out of the folder is not written through', async () => {
  const { root, setup } = folderWith();
  const elsewhere = tempFolder();
  fs.symlinkSync(elsewhere, path.join(root, '.claude'), 'junction');
  await expect(setup('claude')).rejects.toThrow('outside the folder');
  expect(fs.readdirSync(elsewhere)).toEqual([]);
});

const commentsOf = (text) => text.match(/(?:\/\/|#|\/\*) Mine \d/g).sort();

test.each([
  ['.cursor/mcp.json', '// Mine 1\n'],
  ['.cursor/mcp.json', '{\n  // Mine 1\n}\n'],
  ['.cursor/mcp.json', '{\n  "mcpServers": {\n    // Mine 1\n    /* Mine 2 */\n  }\n}\n'],
  [
    '.cursor/mcp.json',
    '{"mcpServers": {"plandeck": { // Mine 1\n"command": "old", "args": [/* Mine 2 */ 1, 2, 3, 4]}, "a": {}}}',
  ],
  [
    '.cursor/hooks.json',
    '{\n  "version": 1,\n  "hooks": {\n    "postToolUse": [\n      // Mine 1\n    ]\n  }\n}\n',
  ],
  ['.codex/config.toml', '# Mine 1\n'],
  [
    '.codex/config.toml',
    '[mcp_servers.plandeck] # Mine 1\n# Mine 2\ncommand = "o#ld" # Mine 3\nargs = [\n  "mcp", # Mine 4\n]\n\n[mcp_servers.plandeck.env]\n# Mine 5\nA = "b"\n',
  ],
  ['.codex/config.toml', '[mcp_servers."plandeck"]\r\nenv = { A = "b" } # Mine 1\r\n# Mine 2'],
])('the comments in %s outlast adding and removing: %j', async (name, text) => {
  const agent = name.slice(1, name.indexOf('/'));
  const { setup, read } = folderWith({ [name]: text });
  await setup(agent);
  expect([commentsOf(read(name)), read(name)]).toEqual([
    commentsOf(text),
    expect.stringContaining('run.cjs'),
  ]);
  expect((await setup(agent)).changes).toEqual([]);
  await setup(agent, { remove: true });
  expect(commentsOf(read(name))).toEqual(commentsOf(text));
  expect(read(name)).not.toMatch(/plandeck|cli\.js/);
});

test.each([
  ['claude', '.claude/settings.json', 'dotfiles/claude.json', '{}\n'],
  ['cursor', '.cursor/hooks.json', 'dotfiles/hooks.json', json({ version: 1 })],
  ['codex', '.codex/config.toml', 'dotfiles/codex.toml', ''],
  ['codex', 'CLAUDE.md', 'AGENTS.md', ''],
])('removing %s leaves the link %s, and the file that it leads to', async (agent, link, target, text) => {
  const { root, setup, read } = folderWith({ [target]: text });
  fs.mkdirSync(path.dirname(path.join(root, link)), { recursive: true });
  fs.symlinkSync(path.join(root, target), path.join(root, link));
  await setup(agent);
  expect(read(target)).toContain(link === 'CLAUDE.md' ? 'plandeck' : 'run.cjs');
  await setup(agent, { remove: true });
  expect([fs.lstatSync(path.join(root, link)).isSymbolicLink(), read(link)]).toEqual([true, text]);
  await setup(agent);
});

test('removing leaves the folder that a link leads to', async () => {
  const { root, setup } = folderWith();
  fs.mkdirSync(path.join(root, 'dotfiles'));
  fs.symlinkSync(path.join(root, 'dotfiles'), path.join(root, '.claude'), 'junction');
  await setup('claude');
  await setup('claude', { remove: true });
  expect(fs.readdirSync(path.join(root, '.claude'))).toEqual([]);
});

const hooksWith = (command) => ({
  '.cursor/hooks.json': json({ version: 1, hooks: { postToolUse: [{ command }] } }),
});
const commandsIn = (read) =>
  parseJson(read('.cursor/hooks.json')).hooks.postToolUse.map(({ command }) => command);

test.each([
  'node /opt/notes/cli.js hook --folder /plans --data /notes',
  'node /opt/notes/dist/main/cli.js hook --folder /plandeck --data /notes || true',
  'not-plandeck hook --folder /plans --data /notes',
  'node ROOT/plandeck/dist/main/cli.js hook --folder /plans --data /notes',
])('another tool’s hook stays: %s', async (written) => {
  const command = written.replace('ROOT', tempFolder({ 'plandeck/package.json': '{"name":"notes"}' }));
  const { setup, read } = folderWith(hooksWith(command));
  await setup('cursor');
  expect(commandsIn(read)).toEqual([command, expect.stringContaining('run.cjs')]);
  await setup('cursor', { remove: true });
  expect(commandsIn(read)).toEqual([command]);
});

test.each([
  'plandeck hook --folder /plans --data /data',
  "/usr/bin/node '/my code/plandeck/dist/main/cli.js' hook --folder '/Ana'\\''s plans' --data /data || true",
  'node "C:/src/deck/dist/main/cli.js" hook --folder "C:/plans" --data "C:/Users/A B/Plandeck"',
  'node ROOT/dist/main/cli.js hook --folder /plans --data /data || true',
])('the hook of another install of Plandeck is replaced: %s', async (written) => {
  const command = written.replace('ROOT', tempFolder({ 'package.json': '{"name":"plandeck"}' }));
  const { setup, read } = folderWith(hooksWith(command));
  await setup('cursor');
  expect(commandsIn(read)).toEqual([
    expect.stringMatching(/^node \.plandeck\/run\.cjs hook --agent cursor( \|\| true)?$/),
  ]);
});

test('what the user put around our hook stays, so it is not removed unasked', async () => {
  const { setup, read } = folderWith(
    hooksWith('./log.sh; plandeck hook --folder /old --data /old; ./ring.sh'),
  );
  await setup('cursor');
  expect(commandsIn(read)).toEqual([expect.stringMatching(/^\.\/log\.sh; .*run\.cjs.*; \.\/ring\.sh$/)]);
  await expect(setup('cursor', { remove: true })).rejects.toThrow('in a command of yours');
});
