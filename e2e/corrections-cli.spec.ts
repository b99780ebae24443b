import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { daysAgo, expect, NO_ENGINE, readText, runCli, test } from './support/app';
import { environment, ROOT } from './support/cli';

const PLAN =
  '# Plan\n\n## Tasks\n\n- [ ] Lunch with Ana\n\n## Greenhouse\n\n- Tomatoes\n- Basil\n\nThe van is late.\n';
const DEEP = `plans/daily/${daysAgo(0)}.md`;

function commandsIn(home: string) {
  const run = (...args: string[]) => runCli(args, { home });
  const json = async (...args: string[]) => JSON.parse((await run(...args, '--json')).stdout);
  return {
    run,
    json,
    tasksIn: async (file: string) => (await json('parse', file)).tasks.map(({ text }) => text),
  };
}

test('a correction holds at once behind every door, whichever made it and whatever its root', async ({
  show,
}) => {
  const { page, folder, home } = await show({ [DEEP]: PLAN });
  const { run, json, tasksIn } = commandsIn(home);
  const file = path.join(folder, DEEP);
  const agent = new Client({ name: 'test', version: '1' });
  const args = [path.join(ROOT, 'dist/main/cli.js'), 'mcp', folder];
  await agent.connect(new StdioClientTransport({ command: process.execPath, args, env: environment(home) }));
  try {
    await page.getByRole('checkbox', { name: 'Lunch' }).focus();
    await page.keyboard.press('Shift+X');
    await expect(page.getByRole('checkbox')).toHaveCount(0);
    expect(await run('correct', file, '10', 'task')).toMatchObject({ code: 0, stdout: 'A task: “Basil”\n' });
    await expect(page.getByRole('checkbox', { name: 'Basil' })).toBeVisible();
    expect(await tasksIn(file)).toEqual(['Basil']);
    const { structuredContent } = await agent.callTool({
      name: 'read_open_items',
      arguments: { path: DEEP },
    });
    expect(structuredContent).toMatchObject({ tasks: [{ text: 'Basil' }] });

    await expect(page.getByRole('button', { name: 'Inbox 1' })).toBeVisible();
    await run('correct', file, '12', 'draft');
    await expect(page.getByRole('button', { name: 'Inbox 2' })).toBeVisible();
    expect(JSON.stringify(await json('outbox', folder))).toContain('The van is late.');
    expect(readText(folder, DEEP)).toBe(PLAN);
  } finally {
    await agent.close();
  }
});

test('explain and correct, with no window', NO_ENGINE, async ({ tempFolder }) => {
  const folder = tempFolder({ '2026/04/29.md': PLAN, '2026/05/01.md': PLAN });
  const [home, elsewhere] = [tempFolder(), tempFolder({ 'plan.md': PLAN })];
  const { run, json, tasksIn } = commandsIn(home);
  const [april, may] = ['2026/04/29.md', '2026/05/01.md'].map((name) => path.join(folder, name));

  expect((await run('explain', april)).stdout).toMatch(/^Line 5: Lunch with Ana\n {2}A task \(t\w+\)\. It /);
  expect((await json('explain', april, '9')).explanations).toMatchObject([
    { type: 'task', id: null, line: 9 },
  ]);
  expect(await json('correct', april, '9', 'task', '--always')).toMatchObject({
    added: [{ correction: { as: 'task', heading: 'greenhouse' } }],
    forgotten: [],
  });
  expect(await tasksIn(may)).toEqual(['Lunch with Ana', 'Tomatoes', 'Basil']);
  expect(await tasksIn(path.join(elsewhere, 'plan.md'))).toEqual(['Lunch with Ana']);
  expect((await run('correct', may, '9', 'auto', '--always')).stdout).toContain('Forgot');
  expect(await tasksIn(april)).toEqual(['Lunch with Ana']);

  expect(await run('explain', april, '99')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no line 99/),
  });
  expect(await run('correct', april, '2', 'task')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no words/),
  });

  const newer = '{"version":2,"corrections":[]}';
  fs.writeFileSync(path.join(home, 'corrections.json'), newer);
  expect(await run('parse', april)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/from a newer version/),
  });
  expect((await run('correct', april, '9', 'task')).code).toBe(2);
  expect(readText(home, 'corrections.json')).toBe(newer);
});
