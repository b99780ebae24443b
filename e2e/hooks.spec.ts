import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, readText, runCli, test as base } from './support/app';

const FILE = 'plans/2026-04-29.md';
const PLAN = `# Plan

## Decisions needed

### Which day?

- **Option A:** Tuesday
- **Option B:** Thursday, after the load test

## Tasks

- [ ] Order the badges

## Drafts

**Send to:** #ops

> Ready?
`;

const claudeLike = (settings: string, more: object, write: (file: string) => object) => ({
  command: (root, event) => JSON.parse(readText(root, settings)).hooks[event][0].hooks[0].command,
  prompt: () => ({ hook_event_name: 'UserPromptSubmit', prompt: 'Go on' }),
  write: (file) => ({
    hook_event_name: 'PostToolUse',
    tool_use_id: 'call_1',
    tool_response: {},
    ...write(file),
  }),
  common: (cwd, id) => ({ session_id: id, transcript_path: null, cwd, permission_mode: 'default', ...more }),
  context({ hookSpecificOutput, ...rest }, event) {
    expect([hookSpecificOutput.hookEventName, rest]).toEqual([event, {}]);
    return hookSpecificOutput.additionalContext;
  },
});

/** Each agent's input and output, in the shapes of its reference. */
const AGENTS = {
  claude: claudeLike('.claude/settings.json', {}, (file) => ({
    tool_name: 'Write',
    tool_input: { file_path: file, content: PLAN },
  })),
  codex: claudeLike('.codex/hooks.json', { model: 'model', turn_id: 'turn' }, () => ({
    tool_name: 'apply_patch',
    tool_input: { command: `*** Begin Patch\n*** Update File: ${FILE}\n@@\n-a\n+b\n*** End Patch\n` },
  })),
  gemini: {
    ...claudeLike('.gemini/settings.json', {}, () => ({})),
    prompt: () => ({ hook_event_name: 'BeforeAgent', prompt: 'Go on' }),
    write: (file) => ({
      hook_event_name: 'AfterTool',
      tool_name: 'write_file',
      tool_input: { file_path: file },
    }),
  },
  cursor: {
    command: (root, event) => JSON.parse(readText(root, '.cursor/hooks.json')).hooks[event][0].command,
    prompt: () => ({ hook_event_name: 'beforeSubmitPrompt', prompt: 'Go on', attachments: [] }),
    write: (file) => ({
      hook_event_name: 'postToolUse',
      tool_name: 'Write',
      tool_input: { file_path: file },
      cwd: '',
    }),
    common: (root, id) => ({ conversation_id: id, generation_id: 'g', workspace_roots: [root] }),
    context: (reply) => reply.additional_context,
  },
};

const test = base.extend({
  /** A folder with an awkward name, an agent set up in it, and the means to play the user and that agent. */
  async connect({ tempFolder }, use) {
    await use(async (name: keyof typeof AGENTS, plan = PLAN) => {
      const agent = AGENTS[name];
      const root = path.join(tempFolder({ [`Ana's work & more/${FILE}`]: plan }), "Ana's work & more");
      const [home, user, file] = [tempFolder(), tempFolder(), path.join(root, FILE)];
      const cli = (...args: string[]) =>
        runCli(args, { cwd: root, home, env: { HOME: user, USERPROFILE: user } });
      expect(await cli('setup', name, '--write')).toMatchObject({ code: 0, stderr: '' });
      expect(fs.readdirSync(user)).toEqual([]);

      /** As the agent runs it: through a shell, and with none of Plandeck's variables. */
      function hear(event, conversation = 'first') {
        const { status, stdout, stderr } = spawnSync(agent.command(root, event.hook_event_name), {
          shell: true,
          cwd: root,
          input: JSON.stringify({ ...agent.common(root, conversation), ...event }),
          env: { ...process.env, PLANDECK_HOME: undefined, HOME: user },
          encoding: 'utf8',
        });
        expect([status, stderr]).toEqual([0, '']);
        return stdout && agent.context(JSON.parse(stdout), event.hook_event_name);
      }
      function write(text: string) {
        fs.writeFileSync(file, text);
        return hear(agent.write(file));
      }
      const { tasks, decisions, drafts } = JSON.parse((await cli('parse', FILE, '--json')).stdout);
      const prompt = (conversation?: string) => hear(agent.prompt(), conversation);
      return { root, home, file, cli, hear, write, prompt, tasks, decisions, drafts };
    });
  },
});

for (const name of Object.keys(AGENTS)) {
  test(`${name} hears each click once, and which of them it wrote over`, async ({ connect }) => {
    const { file, cli, prompt, write, tasks, decisions, drafts } = await connect(name);
    expect([prompt(), write(PLAN)]).toEqual(['', '']);

    await cli('decide', FILE, decisions[0].id, 'B');
    await cli('done', FILE, tasks[0].id);
    const news = prompt();
    expect(news).toContain('Answered "Which day?" with option "B": "Thursday, after the load test".');
    expect(news).toContain('Ticked the task "Order the badges" as done.');
    expect([prompt(), prompt('second'), (await cli('since', '.')).stdout]).toEqual(['', news, `${news}\n`]);
    await cli('sent', FILE, drafts[0].id);
    expect(prompt().split('\n').slice(2)).toEqual([expect.stringContaining('Sent the draft to "#ops"')]);

    const marked = readText(file);
    expect(write(`${marked}\n## Notes\n`)).toBe('');
    const faults = write(PLAN.replace('## Tasks', '##Tasks'));
    expect(faults).toContain('line 12: the user ticked the task "Order the badges"');
    expect(faults).toContain('no space after its hashes');
    for (const mark of marked.match(/^\*\*(Decided|Sent):.*/gm))
      expect(faults).toContain(JSON.stringify(mark));
    expect([write(`\n${readText(file)}`), write(marked)]).toEqual(['', '']);
    expect(write(PLAN)).toContain('Order the badges');
  });
}

test('a write through the shell counts, and one elsewhere or to a note does not', async ({
  connect,
  tempFolder,
}) => {
  const { root, file, cli, hear, tasks } = await connect('claude');
  const after = (tool_input) => hear({ hook_event_name: 'PostToolUse', tool_input });
  const broken = '##Tasks\n\n- [ ] One\n';
  fs.writeFileSync(path.join(root, 'README.md'), broken);
  for (const other of [path.join(tempFolder({ 'today.md': broken }), 'today.md'), 'README.md', 'absent.md']) {
    expect(after({ file_path: other })).toBe('');
  }
  await cli('done', FILE, tasks[0].id);
  fs.writeFileSync(file, PLAN);
  expect(after({ command: 'ls -l' })).not.toContain('just written');
  expect(after({ command: `cat >"${FILE}" <<EOF\n${PLAN}EOF` })).toMatch(/just written[^]*Order the badges/);
});

test('no input and no state of the disk makes a hook fail', async ({ tempFolder }) => {
  const cwd = tempFolder({ file: '' });
  const prompt = JSON.stringify(AGENTS.claude.prompt());
  for (const [input, ...args] of [
    [''],
    ['{"hook_event_name"'],
    ['null'],
    ['{"hook_event_name":"Stop"}'],
    ['{"hook_event_name":"PostToolUse","tool_input":7}'],
    [prompt, '--folder', 'gone'],
    [prompt, '--data', 'file'],
    [prompt, '--from-a-later-version'],
  ]) {
    expect(await runCli(['hook', ...args], { cwd, input }), input).toMatchObject({ code: 0, stdout: '' });
  }
});

test('the MCP entry works with none of Plandeck’s variables', async ({ connect }) => {
  const { root, file, cli, tasks, decisions } = await connect('claude');
  await cli('done', FILE, tasks[0].id);
  const client = new Client({ name: 'test', version: '1' });
  const entry = JSON.parse(readText(root, '.mcp.json')).mcpServers.plandeck;
  await client.connect(new StdioClientTransport({ ...entry, cwd: root }));
  const call = async (name, input, options?) =>
    (await client.callTool({ name, arguments: input }, undefined, options)).structuredContent;

  expect(await call('list_user_actions', { since: '2000-01-01' })).toMatchObject({
    actions: [{ type: 'done' }],
  });
  expect(await call('read_open_items', { path: file })).toMatchObject({ path: FILE, tasks: [] });
  expect(await call('check_text', { path: file, text: PLAN })).toMatchObject({ ok: true });
  const progress = [];
  const waiting = call(
    'wait_for_answer',
    { path: file, id: decisions[0].id, timeoutSeconds: 3600 },
    { onprogress: (each) => progress.push(each) },
  );
  await expect.poll(() => progress[0]).toMatchObject({ progress: 2, total: 50 });
  await cli('decide', FILE, decisions[0].id, 'A');
  expect(await waiting).toMatchObject({ answered: true, option: 'Tuesday' });
  await client.close();
});

test('the MCP server speaks the current revision, which has no handshake, and the older ones', async ({
  tempFolder,
}) => {
  const folder = tempFolder({ [FILE]: PLAN });
  async function exchange(...requests) {
    const input = requests
      .map((request, id) => `${JSON.stringify({ jsonrpc: '2.0', id, ...request })}\n`)
      .join('');
    const { stdout, stderr } = await runCli(['mcp', folder], { input });
    expect(stderr).toBe('');
    return stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .sort((a, b) => a.id - b.id)
      .map(({ result }) => result);
  }
  const _meta = {
    'io.modelcontextprotocol/protocolVersion': '2026-07-28',
    'io.modelcontextprotocol/clientCapabilities': {},
  };
  const [discovered, read] = await exchange(
    { method: 'server/discover', params: { _meta } },
    { method: 'tools/call', params: { _meta, name: 'read_open_items', arguments: { path: FILE } } },
  );
  expect(discovered.supportedVersions).toContain('2026-07-28');
  expect(read.structuredContent.decisions).toMatchObject([{ question: 'Which day?' }]);
  for (const protocolVersion of ['2025-11-25', '2024-11-05']) {
    const params = { protocolVersion, capabilities: {}, clientInfo: { name: 'test', version: '1' } };
    expect(await exchange({ method: 'initialize', params })).toMatchObject([{ protocolVersion }]);
  }
});
