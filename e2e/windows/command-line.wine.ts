import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { ROOT } from '../support/cli';
import { readText } from '../support/files';
import { APP, startWindows } from './wine';

const FILE = 'daily plans\\2026-04-29.md';
const PLAN = `# Plan

## Decisions needed

### Which day?

- **Option A:** Tuesday
- **Option B:** Thursday

## Tasks

- [ ] Call José

## Drafts

**Send to:** #ops

> Ready?
`.replaceAll('\n', '\r\n');

let windows: ReturnType<typeof startWindows>;
beforeAll(() => void (windows = startWindows()));
afterAll(() => windows?.stop());

async function folderWith(name: string) {
  const cwd = `C:\\Zoë's work\\${name}`;
  const file = windows.onDisk(`${cwd}\\${FILE}`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, PLAN);
  const run = (args: string[], input = '') =>
    windows.node([`${APP}\\dist\\main\\cli.js`, ...args], { cwd, input });
  async function plandeck(...args: string[]) {
    const { code, stdout, stderr } = await run(args);
    expect([code, stderr], args.join(' ')).toEqual([0, '']);
    return stdout;
  }
  const { tasks, decisions, drafts } = JSON.parse(await plandeck('parse', FILE, '--json'));
  return { cwd, file, run, plandeck, task: tasks[0].id, decision: decisions[0].id, draft: drafts[0].id };
}

test('each mark is written, read and taken back to the byte, by any spelling of the path', async () => {
  const { cwd, file, plandeck, task, decision, draft } = await folderWith('marks');
  await plandeck('done', FILE, task);
  await plandeck('decide', `${cwd}\\${FILE}`, decision, 'B');
  await plandeck('sent', `${cwd}\\${FILE}`.toLowerCase().replaceAll('\\', '/'), draft);
  expect(readText(file)).toMatch(/Decided:\*\* Option B[^]*\[x\] Call José[^]*Sent:/);
  expect(readText(file)).not.toMatch(/[^\r]\n/);
  expect(await plandeck('wait', FILE, decision)).toBe('B\n');
  expect(await plandeck('since', '.')).toMatch(/"daily plans\/2026-04-29.md".*Call José[^]*Thursday[^]*#ops/);

  await plandeck('undone', FILE, task);
  await plandeck('undecide', FILE, decision);
  await plandeck('unsent', FILE, draft);
  expect([readText(file), fs.readdirSync(path.dirname(file))]).toEqual([PLAN, ['2026-04-29.md']]);
});

test('a folder is searched, audited and linted', async () => {
  const { file, plandeck, draft } = await folderWith('reading');
  expect(await plandeck('copy', FILE, draft)).toContain('Ready?');
  expect(await plandeck('search', '.', 'josé')).toContain('2026-04-29.md');
  await plandeck('audit', '.');
  fs.writeFileSync(file, PLAN.replace('## Tasks', '##Tasks'));
  await plandeck('lint', FILE, '--fix');
  expect(readText(file)).toBe(PLAN);
});

test('the hook that setup writes runs in cmd, and tells of a mark that was written over', async () => {
  const { cwd, file, plandeck, task } = await folderWith('agent');
  await plandeck('setup', 'claude', '--write');
  await plandeck('contract', 'check');
  await plandeck('done', FILE, task);
  fs.writeFileSync(file, PLAN);
  const { hooks } = JSON.parse(readText(windows.onDisk(`${cwd}\\.claude\\settings.json`)));
  const inShell = 'require("child_process").execSync(process.argv[1], { stdio: "inherit" })';
  const event = { hook_event_name: 'PostToolUse', cwd, tool_input: { file_path: `${cwd}\\${FILE}` } };
  // Claude Code fills this in, whichever shell it uses.
  const command = hooks.PostToolUse[0].hooks[0].command.replace('${CLAUDE_PROJECT_DIR}', cwd);
  const { stdout } = await windows.node(['--eval', inShell, command], {
    input: `\ufeff${JSON.stringify(event)}\r\n`,
  });
  expect(JSON.parse(stdout).hookSpecificOutput.additionalContext).toContain('ticked the task "Call José"');
});

test.each([
  ['shares nothing', 0],
  ['lets others only read', 1],
  ['lets others read and write, but not rename', 3],
])(
  'a plan that is held by a program that %s stays whole, and takes the tick afterwards',
  async (_, sharing) => {
    const { cwd, file, run, plandeck, task } = await folderWith(`held ${sharing}`);
    fs.copyFileSync(path.join(ROOT, 'e2e/windows/hold.cjs'), windows.onDisk(`${APP}\\hold.cjs`));
    const holding = windows.node(['hold.cjs', `${cwd}\\${FILE}`, String(sharing), cwd]);
    await vi.waitUntil(() => fs.existsSync(windows.onDisk(`${cwd}\\held`)), { timeout: 120_000 });

    expect(await run(['done', FILE, task])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('another program has it open'),
    });
    expect([readText(file), fs.readdirSync(path.dirname(file))]).toEqual([PLAN, ['2026-04-29.md']]);
    fs.writeFileSync(windows.onDisk(`${cwd}\\release`), '');
    await holding;
    await plandeck('done', FILE, task);
    expect(readText(file)).toBe(PLAN.replace('[ ]', '[x]'));
  },
);

test('the scripts pass arguments with spaces on to a .cmd', async () => {
  fs.cpSync(path.join(ROOT, 'scripts/lib'), windows.onDisk(`${APP}\\scripts\\lib`), { recursive: true });
  fs.mkdirSync(windows.onDisk(`${APP}\\node_modules\\.bin`));
  const tool = '@node --print "JSON.stringify(process.argv.slice(1))" -- %*\r\n';
  fs.writeFileSync(windows.onDisk(`${APP}\\node_modules\\.bin\\tool.cmd`), tool);
  const args = ['--out=C:\\My files\\a & b.json', 'C:\\My files\\', '', 'plain'];
  const script = `import('./scripts/lib/run.mjs').then(({ run }) => run('tool', ${JSON.stringify(args)}))`;
  expect(JSON.parse((await windows.node(['--eval', script])).stdout)).toEqual(args);
});
