import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, readText, runCli, test as base } from './support/app';
import { environment, ROOT } from './support/cli';

const FILE = '2026-04-29.md';
const PLAN = `# Plan

## Decisions needed

### Which day?

- **Option A:** Tuesday
- **Option B:** Thursday

## Tasks

- [x] Book the room
- [ ] Order the badges

## Drafts

**Send to:** #ops

> Ready, [Name]? %% Ask gently. %%
`;

const test = base.extend({
  async plans({ tempFolder }, use) {
    const [cwd, home] = [tempFolder({ [FILE]: PLAN }), tempFolder()];
    const cli = (...args: string[]) => runCli(args, { cwd, home });
    const { decisions } = JSON.parse((await cli('parse', FILE, '--json')).stdout);
    await use({ cwd, home, cli, id: decisions[0].id });
  },
  async mcp({ plans }, use) {
    const client = new Client({ name: 'test', version: '1' });
    const args = [path.join(ROOT, 'dist/main/cli.js'), 'mcp', plans.cwd];
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args, env: environment(plans.home) }),
    );
    async function call(name: string, input = {}) {
      const { isError, content } = await client.callTool({ name, arguments: input });
      return isError ? { error: content[0].text } : JSON.parse(content[0].text);
    }
    await use({ client, call });
    await client.close();
  },
});

test('wait blocks until the answer comes, and prints it', async ({ plans: { cli, id } }) => {
  const waiting = cli('wait', FILE, id);
  expect(await cli('wait', FILE, id, '--timeout', '0.5')).toMatchObject({ code: 1, stdout: '' });
  await cli('decide', FILE, id, 'B');
  expect(await waiting).toEqual({ code: 0, stdout: 'B\n', stderr: '' });
  await cli('decide', FILE, id, 'Ask Ana first');
  expect(JSON.parse((await cli('wait', FILE, id, '--json')).stdout)).toMatchObject({
    answer: 'Ask Ana first',
    option: null,
  });
});

test('an answer whose option was swapped is not passed on, and one of several lines is', async ({
  plans: { cwd, cli, id },
  mcp: { call },
}) => {
  await cli('decide', FILE, id, 'A');
  const swapped = readText(cwd, FILE).replace(/Tuesday|Thursday/g, (day) =>
    day === 'Tuesday' ? 'Thursday' : 'Tuesday',
  );
  fs.writeFileSync(path.join(cwd, FILE), swapped);
  expect(await cli('wait', FILE, id, '--timeout', '0')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('The user chose A ("Tuesday"), but that option is now B.'),
  });
  const earlier = { key: 'A', text: 'Tuesday', nowKey: 'B' };
  const reply = await call('wait_for_answer', { path: FILE, id, timeoutSeconds: 0 });
  expect(reply).toMatchObject({ answered: false, earlier });
  expect(reply).not.toHaveProperty('answer');
  expect((await call('read_open_items')).decisions).toMatchObject([{ id, earlier }]);
  expect((await call('list_user_actions', { since: '2000-01-01' })).actions).toMatchObject([
    { answer: 'A', option: 'Tuesday' },
  ]);

  await cli('decide', FILE, id, 'Tuesday,\nif Ana can');
  expect((await cli('wait', FILE, id)).stdout).toBe('Tuesday,\nif Ana can\n');
  expect(await call('wait_for_answer', { path: FILE, id })).toMatchObject({ answer: 'Tuesday,\nif Ana can' });
});

test('wait and MCP see an answer that is typed into a tool’s slot, and the states of tasks', async ({
  plans: { cwd, cli },
  mcp: { call },
}) => {
  const file = path.join(cwd, FILE);
  const tasks = '## Tasks\n\n- [ ] Sand the door 📅 2026-05-02\n- [ ] Paint the door\n';
  fs.writeFileSync(file, `## Question 1\nWhich paint?\n\nA) Matt\nB) Gloss\n\n[Answer]:\n\n${tasks}`);
  const open = await call('read_open_items', { path: FILE });
  const [{ id }, [sand, paint]] = [open.decisions[0], open.tasks];
  const waiting = [cli('wait', FILE, id), call('wait_for_answer', { path: FILE, id })];
  expect(await call('wait_for_answer', { path: FILE, id, timeoutSeconds: 0 })).toEqual({ answered: false });
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('[Answer]:', '[Answer]: b'));
  expect(await Promise.all(waiting)).toMatchObject([
    { code: 0, stdout: expect.stringMatching(/^B\b/) },
    { answer: 'B', option: 'Gloss' },
  ]);

  await cli('set', FILE, sand.id, 'doing');
  await cli('set', FILE, paint.id, 'cancelled');
  expect(await cli('set', FILE, paint.id, 'gone')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('open, doing, done, cancelled, deferred'),
  });
  expect(fs.readFileSync(file, 'utf8')).toContain('- [/] Sand the door 📅 2026-05-02\n- [-] Paint the door');
  expect((await cli('parse', FILE)).stdout).toMatch(
    /\[doing\] Sand the door \(due 2026-05-02\)\n.*\[cancelled\] Paint the door/,
  );
  expect((await call('read_open_items', { path: FILE })).tasks).toMatchObject([
    { text: 'Sand the door', state: 'doing', due: '2026-05-02' },
  ]);
  const { actions } = await call('list_user_actions', { since: '2000-01-01' });
  expect(actions).toMatchObject([{ state: 'doing' }, { state: 'cancelled' }]);
});

test('wait does not hang on what cannot be answered', async ({ plans: { cli, id } }) => {
  expect(await cli('wait', FILE, 'nothing')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no decision'),
  });
  expect((await cli('wait', 'absent.md', id)).code).toBe(2);
  expect((await cli('wait', FILE, id, '--timeout', 'soon')).code).toBe(2);
});

test('an agent reads the contract, checks a text, and hears the answer', async ({ plans, mcp: { call } }) => {
  const { cwd, cli, id } = plans;
  fs.writeFileSync(path.join(cwd, 'plandeck.json'), '{ "version": 1, "routes": { "leads": "#eng-leads" } }');
  expect(await call('read_contract')).toMatchObject({
    guide: expect.stringContaining('#eng-leads'),
    problem: null,
  });
  expect(await call('check_text', { text: PLAN })).toMatchObject({ ok: true, findings: [] });
  expect(await call('check_text', { text: PLAN.replace('## Decisions', '##Decisions') })).toMatchObject({
    ok: false,
    fixed: PLAN,
  });
  expect(await call('read_open_items')).toMatchObject({
    path: FILE,
    decisions: [{ id, question: 'Which day?' }],
    tasks: [{ text: 'Order the badges' }],
    drafts: [
      {
        to: '#ops',
        body: 'Ready, [Name]?',
        leftOut: ['%% Ask gently. %%'],
        cautions: ['Still to fill in: [Name].'],
      },
    ],
  });

  const { now } = await call('list_user_actions', { since: '2000-01-01' });
  const waiting = call('wait_for_answer', { path: FILE, id });
  expect(await call('wait_for_answer', { path: FILE, id, timeoutSeconds: 0 })).toEqual({ answered: false });
  await cli('decide', FILE, id, 'B');
  expect(await waiting).toMatchObject({ answered: true, answer: 'B', option: 'Thursday' });
  const later = await call('list_user_actions', { since: now });
  expect(later.actions).toMatchObject([{ path: FILE, itemId: id, type: 'decide', answer: 'B' }]);
  expect((await call('list_user_actions', { since: later.now })).actions).toEqual([]);
});

test('when its input ends, the server gives its last replies and stops waiting', async ({
  plans: { cwd, id },
}) => {
  const calls = [
    { name: 'check_text', arguments: { text: '## Tasks' } },
    { name: 'wait_for_answer', arguments: { path: FILE, id, timeoutSeconds: 3600 } },
  ];
  const input = calls.map(
    (params, id) => `${JSON.stringify({ jsonrpc: '2.0', id, method: 'tools/call', params })}\n`,
  );
  const result = await runCli(['mcp', cwd], { input: input.join('') });
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('MD041') });
});

test('its tools only read, and only inside the folder', async ({
  plans,
  mcp: { client, call },
  tempFolder,
}) => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual([
    'read_contract',
    'read_open_items',
    'check_text',
    'list_user_actions',
    'wait_for_answer',
    'say_what_lines_are',
  ]);
  const elsewhere = path.join(tempFolder({ 'other.md': PLAN }), 'other.md');
  fs.symlinkSync(elsewhere, path.join(plans.cwd, 'link.md'));
  const refusal = { error: expect.stringContaining('outside') };
  for (const name of [elsewhere, path.relative(plans.cwd, elsewhere), 'link.md']) {
    expect(await call('read_open_items', { path: name })).toEqual(refusal);
    expect(await call('wait_for_answer', { path: name, id: plans.id })).toEqual(refusal);
  }
  expect(await call('list_user_actions', { since: 'lately' })).toEqual({
    error: expect.stringContaining('ISO'),
  });
  expect(readText(plans.cwd, FILE)).toBe(PLAN);
});
