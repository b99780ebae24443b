import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { daysAgo, expect, runCli, test } from './support/app';
import { ROOT, spawnCli } from './support/cli';

const TODAY = `${daysAgo()}.md`;
const PLAN = `# Plan

## Decisions

### Which day?

- **Option A:** Tuesday
- **Option B:** Thursday

## Tasks

- [ ] Order the badges
`;
const SUBMITTED =
  '# Checkout\n\nCards come first, and cash later.\n\n1. Add the form\n2. Drop the old table\n';

/** A process that runs a hook for each line of its input, as an agent does, and can be killed. */
const AGENT = `require('readline').createInterface({ input: process.stdin }).on('line', (input) =>
  console.log(JSON.stringify(require('child_process').execFileSync(process.execPath, JSON.parse(process.env.HOOK), { input, encoding: 'utf8' }))))`;

function startAgent(folder: string, home: string) {
  const HOOK = JSON.stringify([
    path.join(ROOT, 'dist/main/cli.js'),
    'hook',
    '--folder',
    folder,
    '--data',
    home,
    '--agent',
    'claude',
    '--review',
  ]);
  const child = spawn(process.execPath, ['--eval', AGENT], { env: { ...process.env, HOOK } });
  async function send(hook_event_name: string, fields = {}) {
    child.stdin.write(`${JSON.stringify({ hook_event_name, session_id: 'one', cwd: folder, ...fields })}\n`);
    return JSON.parse((await once(child.stdout, 'data'))[0]);
  }
  return { send, kill: () => child.kill('SIGKILL') };
}

test('the window shows where the agent stands, what it waits for, and that it heard', async ({ show }) => {
  const { page, folder, home } = await show({ [TODAY]: PLAN });
  const agent = startAgent(folder, home);
  const sees = (words: string | RegExp) => expect(page.getByText(words).first()).toBeAttached();
  await agent.send('UserPromptSubmit');
  await sees('Claude Code is working');
  expect(await agent.send('PermissionRequest', { tool_name: 'Bash', tool_input: { command: 'ls' } })).toBe(
    '',
  );
  await sees('Claude Code asks for permission to use Bash');
  await agent.send('PostToolUse', { tool_name: 'Write', tool_input: { file_path: TODAY } });
  await agent.send('Stop');
  await sees('Claude Code is waiting for this answer');

  await page.getByRole('button', { name: 'Thursday', exact: true }).click();
  await sees('Not heard yet');
  // Another conversation's hearing it does not count, since this one asked.
  expect(await agent.send('UserPromptSubmit', { session_id: 'two' })).toContain('Thursday');
  await sees('Claude Code is working');
  await sees('Not heard yet');
  expect(await agent.send('UserPromptSubmit')).toContain('Thursday');
  await sees(/^Heard \d+:\d\d/);
  agent.kill();
  await sees('Claude Code has gone');
});

test('a wait blocks its decision until it is killed or answered', async ({ show }) => {
  const { page, folder, home } = await show({ [TODAY]: PLAN });
  const [{ id }] = JSON.parse((await runCli(['parse', TODAY, '--json'], { cwd: folder })).stdout).decisions;
  const blocked = page.getByText('The agent is waiting for this answer');
  const killed = spawnCli(['wait', TODAY, id], { cwd: folder, home });
  await expect(blocked).toBeVisible();
  killed.kill('SIGKILL');
  await expect(blocked).toBeHidden();

  const waiting = runCli(['wait', TODAY, id], { cwd: folder, home });
  await expect(blocked).toBeVisible();
  await page.getByRole('button', { name: 'Thursday', exact: true }).click();
  expect((await waiting).stdout).toBe('B\n');
  await expect(page.getByText(/^Heard /)).toBeVisible();
});

test('a submitted plan is sent back with a note, shows what changed, and is approved', async ({ show }) => {
  const { page, folder, home } = await show({ [TODAY]: PLAN });
  const agent = startAgent(folder, home);
  const submit = async (plan: string) =>
    JSON.parse(await agent.send('PermissionRequest', { tool_name: 'ExitPlanMode', tool_input: { plan } }))
      .hookSpecificOutput.decision;
  const first = submit(SUBMITTED);
  await expect(page.getByRole('document', { name: 'The submitted plan' })).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Add a note on: Drop the old table' }).click();
  await page.keyboard.type('We still read from it');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await page.getByRole('button', { name: 'Request changes' }).click();
  expect(await first).toEqual({
    behavior: 'deny',
    message: expect.stringContaining('"Drop the old table": "We still read from it"'),
  });

  const second = submit(SUBMITTED.replace('Drop', 'Keep'));
  await expect(page.getByRole('group', { name: 'Changes' })).toContainText('Keep the old table');
  await page.getByRole('button', { name: 'Approve' }).click();
  expect(await second).toMatchObject({ behavior: 'allow' });

  void submit(SUBMITTED);
  await page.getByRole('textbox', { name: 'Note on the whole plan' }).fill('Too soon');
  agent.kill();
  await expect(page.getByText('your notes on its plan were not sent')).toBeVisible();
  await page.getByRole('button', { name: 'Discard' }).click();
});

test('today’s plan is headed by what the earlier days left', async ({ show }) => {
  const yesterday = `${PLAN.replace('\n## Tasks', '\n**Decided:** Option B\n\n## Tasks')}`;
  const { page } = await show({
    [`${daysAgo(1)}.md`]: yesterday,
    [TODAY]: '# Plan\n\n## Tasks\n\n- [ ] Ring the mill\n',
  });
  await page.getByText('From earlier days: 1 still open, 1 answered').click();
  await page.getByRole('button', { name: 'Which day? → Thursday' }).click();
  await expect(page.getByRole('checkbox', { name: 'Order the badges' })).toBeVisible();
});

test('a connection that is broken says so, and is mended from there', async ({ show, tempFolder }) => {
  const folder = tempFolder({ [TODAY]: PLAN });
  await runCli(['setup', 'codex', '--write'], { cwd: folder, home: tempFolder() });
  const { page } = await show(folder);
  const notice = page.getByText('The connection to Codex is broken: it uses another data folder');
  await expect(notice).toBeVisible();
  for (const name of ['Mend it…', 'Connect Codex', 'Done'])
    await page.getByRole('button', { name, exact: true }).click();
  await expect(notice).toBeHidden();
});
