import fs from 'node:fs';
import { ELECTRON_ONLY, expect, readClipboard, readText, runCli, test } from './support/app';

test('setup shows the diff, writes only when told to, and can be taken back', async ({ tempFolder }) => {
  const [folder, home] = [tempFolder(), tempFolder()];
  const setup = (...args: string[]) => runCli(['setup', ...args, '--folder', folder], { home });
  expect((await setup('codex')).stdout).toMatch(/\+\[mcp_servers\.plandeck\][^]*Nothing was written/);
  expect(fs.readdirSync(folder)).toEqual([]);
  expect((await setup('codex', '--write')).stdout).toMatch(/Codex is now connected[^]*\/hooks[^]*first plan/);
  expect((await setup('codex', '--write')).stdout).toContain('already connected');
  expect((await runCli(['contract', 'check'], { cwd: folder })).code).toBe(0);
  await setup('codex', '--remove', '--write');
  expect(fs.readdirSync(folder)).toEqual([]);
  expect(await setup('clippy')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('claude, codex, cursor'),
  });
});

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
    await expect(page.getByText('"PLANDECK_HOME"')).toBeVisible();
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
