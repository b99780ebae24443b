import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { isRunning } from '../../main/disk/processes';
import { daysAgo, expect, runCli, test as base } from '../support/app';
import { git } from '../support/git';
import { claudeBinary, REAL_AGENTS } from './agents';
import { startStandIn, type Step } from './stand-in';

const FILE = `${daysAgo()}.md`;
const PLAN =
  '# Plan\n\n## Decisions\n\n### Which day?\n\n- **Option A:** Tuesday\n- **Option B:** Thursday\n';
const timesHeard = (request: string) =>
  request.match(/Answered \\"Which day\?\\" with option \\"B\\"/g)?.length ?? 0;
const done = () => ({ say: 'Done.' });

const test = base.extend({
  /** A repository that is set up for a real agent and open in a window, and the means to run that agent in it. */
  async connect({ launch, tempFolder }, use) {
    const cleanUps = [];
    await use(async (name: string, ...flags: string[]) => {
      const [root, user] = [tempFolder({ [FILE]: PLAN }), tempFolder()];
      git(root, ['init']);
      const { page, home } = await launch({ folder: root });
      expect((await runCli(['setup', name, '--write', ...flags], { cwd: root, home })).code).toBe(0);

      async function withModel(steps: Step[]) {
        const { url, requests, close } = await startStandIn(steps);
        cleanUps.push(close);
        const proxy = { HTTP_PROXY: url, HTTPS_PROXY: url, NO_PROXY: '127.0.0.1' };
        const env = {
          PATH: process.env.PATH,
          HOME: user,
          ...proxy,
          ...REAL_AGENTS[name].prepare(user, root, url),
        };
        return { env, requests };
      }
      return {
        page,
        async clickAnswer() {
          await page.getByRole('button', { name: 'Thursday', exact: true }).click();
          await expect(page.getByText('Not heard yet')).toBeVisible();
        },
        /** Runs one turn to its end, and gives the model's requests. */
        async run(steps: Step[]) {
          const { env, requests } = await withModel(steps);
          const [program, ...args] = REAL_AGENTS[name].oneTurn();
          const agent = spawn(program, args, { cwd: root, env, stdio: ['ignore', 'ignore', 'pipe'] });
          cleanUps.push(() => agent.kill());
          const [stderr, [code]] = await Promise.all([text(agent.stderr), once(agent, 'exit')]);
          expect(code, stderr).toBe(0);
          return requests;
        },
        /** Starts Claude Code in a terminal, as a person would. */
        async inTerminal(mode: string, steps: Step[]) {
          const { env, requests } = await withModel(steps);
          const tmux = (...args: string[]) =>
            execFileSync('tmux', ['-S', path.join(user, 'tmux'), ...args], {
              cwd: root,
              env,
              encoding: 'utf8',
            });
          const pid = tmux(
            'new',
            '-dP',
            '-F',
            '#{pane_pid}',
            claudeBinary(),
            '--permission-mode',
            mode,
            'Go',
          );
          tmux('set', '-g', 'remain-on-exit', 'on');
          cleanUps.push(async () => {
            tmux('kill-server');
            // It writes to its home folder as it leaves.
            await expect.poll(() => isRunning(Number(pid))).toBe(false);
          });
          return {
            requests,
            pid: Number(pid),
            press: (key) => tmux('send-keys', key),
            screen: () => tmux('capture-pane', '-p'),
          };
        },
      };
    });
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  },
});

for (const [name, { shell }] of Object.entries(REAL_AGENTS)) {
  test(`${name}: an answer clicked during a run is in the next request, and a stop with no news ends`, async ({
    connect,
  }) => {
    const { page, run, clickAnswer } = await connect(name);
    const requests = await run([
      () => shell('ls'),
      () => clickAnswer().then(() => shell('false')),
      () => shell('ls'),
      done,
    ]);
    expect(requests.map(timesHeard)).toEqual([0, 0, 1, 1]);
    expect(requests[0]).toContain('Plandeck, which turns their shapes into buttons');
    expect(requests.at(-1)).toMatch(/mcp_+plandeck/);
    await expect(page.getByText(/^Heard /)).toBeVisible();
    await expect(page.getByText(/has gone$/)).toBeAttached();
  });

  test(`${name}: a stop with news goes on once`, async ({ connect }) => {
    const { run, clickAnswer } = await connect(name);
    // Claude Code itself puts a stop's reason into the request in two places.
    const requests = await run([() => clickAnswer().then(done), done]);
    expect(requests.map(timesHeard)).toEqual([0, name === 'claude' ? 2 : 1]);
  });
}

const DELEGATIONS = {
  claude: {
    start: {
      tool: 'Agent',
      input: {
        description: 'Look',
        prompt: 'Look',
        subagent_type: 'general-purpose',
        run_in_background: false,
      },
    },
    end: done(),
  },
  gemini: {
    start: { tool: 'invoke_agent', input: { agent_name: 'generalist', prompt: 'Look' } },
    end: {
      tool: 'complete_task',
      input: { result: JSON.stringify({ response: 'Done.' }), response: 'Done.' },
    },
  },
};

for (const [name, { start, end }] of Object.entries(DELEGATIONS)) {
  test(`${name}: an answer goes past a subagent to the main agent`, async ({ connect }) => {
    const { run, clickAnswer } = await connect(name);
    const requests = await run([
      () => start,
      () => clickAnswer().then(() => REAL_AGENTS[name].shell('ls')),
      () => end,
      done,
    ]);
    expect(requests.map(timesHeard).slice(0, -1)).not.toContain(1);
    expect([requests.length > 3, timesHeard(requests.at(-1))]).toEqual([true, 1]);
  });
}

const ask = () => REAL_AGENTS.claude.shell(`cp ${FILE} copy.txt && cp copy.txt ${FILE}`);

test('claude: with no terminal, a run that ends on a question does not wait for it', async ({ connect }) => {
  expect(await (await connect('claude')).run([ask, done])).toHaveLength(2);
});

test('claude: a permission prompt shows, an answer wakes it, and when it is killed it has gone', async ({
  connect,
}) => {
  const { page, inTerminal, clickAnswer } = await connect('claude');
  const { requests, pid, press, screen } = await inTerminal('default', [ask, done, done]);
  await expect(page.getByText(/Claude Code asks for permission/).first()).toBeVisible();
  await expect.poll(screen).toContain('Do you want to proceed?');
  await page.waitForTimeout(1000);
  press('Enter');
  await expect(page.getByText('Claude Code is waiting for this answer')).toBeVisible();
  await clickAnswer();
  await expect.poll(() => requests.map(timesHeard)).toEqual([0, 0, 1]);
  await expect(page.getByText('Claude Code is idle')).toBeAttached();
  process.kill(pid, 'SIGKILL');
  await expect(page.getByText('Claude Code has gone')).toBeAttached();
});

const writePlan = (step: string) => (request: string) => ({
  tool: 'Write',
  input: {
    file_path: /\/[^ "\\]*plans\/[\w-]+\.md/.exec(request)[0],
    content: `# Checkout\n\n1. Add the form\n2. ${step}\n`,
  },
});
const submit = () => ({ tool: 'ExitPlanMode', input: {} });

test('claude: a plan is sent back with a note, and then approved', async ({ connect }) => {
  const { page, inTerminal } = await connect('claude', '--review');
  const { requests } = await inTerminal('plan', [
    writePlan('Drop the old table'),
    submit,
    writePlan('Keep the old table'),
    submit,
    done,
  ]);
  await page.getByRole('button', { name: 'Add a note on: Drop the old table' }).click();
  await page.keyboard.type('We still read from it');
  await page.getByRole('button', { name: 'Request changes' }).click();
  await expect.poll(() => requests[2]).toMatch(/requests changes.*Drop the old table.*We still read from it/);

  await expect(page.getByRole('group', { name: 'Changes' })).toContainText('Keep the old table');
  await page.getByRole('textbox', { name: 'Note on the whole plan' }).fill('Start with the form');
  await page.getByRole('button', { name: 'Approve' }).click();
  await expect.poll(() => requests[4]).toMatch(/User has approved your plan[^]*Start with the form/);
});

test('claude: a plan that is approved at its own prompt leaves the window', async ({ connect }) => {
  const { page, inTerminal } = await connect('claude', '--review');
  const { press, screen } = await inTerminal('plan', [writePlan('Drop the old table'), submit, done]);
  await expect(page.getByRole('button', { name: 'Approve' })).toBeVisible();
  await expect.poll(screen).toContain('Would you like to proceed?');
  await page.waitForTimeout(1000);
  press('Enter');
  await expect(page.getByRole('button', { name: 'Approve' })).toBeHidden();
});
