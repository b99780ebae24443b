import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { git } from './support/git';
import { ELECTRON_ONLY, expect, NO_ENGINE, readClipboard, readText, runCli, test } from './support/app';

test(
  'setup shows the diff, writes only when told to, and can be taken back',
  NO_ENGINE,
  async ({ tempFolder }) => {
    const [folder, home] = [tempFolder(), tempFolder()];
    const setup = (...args: string[]) => runCli(['setup', ...args, '--folder', folder], { home });
    expect((await setup('codex')).stdout).toMatch(/\+\[mcp_servers\.plandeck\][^]*Nothing was written/);
    expect(fs.readdirSync(folder)).toEqual([]);
    expect((await setup('codex', '--write')).stdout).toMatch(
      /Codex is now connected[^]*\/hooks[^]*first plan/,
    );
    expect((await setup('codex', '--write')).stdout).toContain('already connected');
    expect((await runCli(['contract', 'check'], { cwd: folder })).code).toBe(0);
    await setup('codex', '--remove', '--write');
    expect(fs.readdirSync(folder)).toEqual([]);
    expect(await setup('clippy')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('claude, codex, cursor'),
    });
  },
);

for (const PATH of [process.env.PATH, ''])
  test(
    `what a team commits works in a second worktree, and is silent without Plandeck${PATH ? '' : ', with no Node on the PATH'}`,
    NO_ENGINE,
    async ({ tempFolder }) => {
      const PLAN = 'docs/plans/checkout.md';
      const base = tempFolder({
        [`shop/${PLAN}`]:
          '# Checkout\n\n## Open questions\n\n### Which card reader?\n\n**Option A:** Wired\n**Option B:** Wireless\n',
      });
      const [shop, second, clone, home] = ['shop', 'shop-b', 'clone', 'data'].map((name) =>
        path.join(base, name),
      );
      git(shop, ['init']);
      for (const agent of ['claude', 'codex'])
        await runCli(['setup', agent, '--write'], { cwd: shop, home, env: { PATH } });
      git(
        shop,
        ['add', '-A'],
        ['commit', '-m', 'Connect'],
        ['worktree', 'add', second],
        ['clone', '.', clone],
      );
      const [{ id }] = JSON.parse((await runCli(['parse', PLAN, '--json'], { cwd: shop })).stdout).decisions;
      await runCli(['decide', PLAN, id, 'A'], { cwd: shop, home });
      await runCli(['decide', PLAN, id, 'B'], { cwd: second, home });

      function prompt(checkout: string, settings: string) {
        // Codex finds the top of the checkout by git, which is on the PATH too.
        const cwd = PATH ? path.join(checkout, 'docs') : checkout;
        return execSync(JSON.parse(readText(checkout, settings)).hooks.UserPromptSubmit[0].hooks[0].command, {
          cwd,
          input: JSON.stringify({ hook_event_name: 'UserPromptSubmit', session_id: settings, cwd }),
          env: {
            ...process.env,
            PATH,
            CLAUDE_PROJECT_DIR: checkout,
            PLANDECK_HOME: path.join(base, 'unused'),
          },
          encoding: 'utf8',
        });
      }
      for (const settings of ['.claude/settings.json', '.codex/hooks.json']) {
        const heard = [shop, second, clone].map((checkout) => prompt(checkout, settings).match(/Wire\w+/g));
        expect(heard).toEqual([['Wired'], ['Wireless'], null]);
      }
    },
  );

test(
  'a first run connects an agent to an empty folder, and hands over a first prompt',
  ELECTRON_ONLY,
  async ({ launch, tempFolder }) => {
    const folder = tempFolder();
    const { app, page, home } = await launch();
    await app.evaluate(
      ({ dialog }, folder) => void (dialog.showOpenDialog = async () => ({ filePaths: [folder] })),
      folder,
    );
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await press('Connect an agent…');
    await press('Cursor');
    await page.getByText('.cursor/mcp.json').click();
    await expect(page.getByText('"mcpServers"')).toBeVisible();
    await press('Connect Cursor');
    await press('Copy the prompt');
    await expect.poll(readClipboard).toContain("Write today's plan");
    expect((await runCli(['setup', 'cursor'], { cwd: folder, home })).stdout).toContain('already connected');
    expect(readText(folder, 'AGENTS.md')).toContain('plandeck:markers:start');
    await press('Done');

    // Instructions are no plan, so the folder still offers it.
    await press('Connect an agent…');
    await press('Cursor');
    await press('Disconnect…');
    await press('Disconnect Cursor');
    await expect.poll(() => fs.readdirSync(folder)).toEqual([]);
  },
);
