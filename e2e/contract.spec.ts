import fs from 'node:fs';
import path from 'node:path';
import { expect, readText, runCli, test } from './support/app';

const PROSE = '# My agent\r\n\r\nBe brief.\r\n';
const contract = (cwd: string, ...args: string[]) => runCli(['contract', ...args], { cwd });

function amend(folder: string, change: object) {
  const file = path.join(folder, 'plandeck.json');
  fs.writeFileSync(file, JSON.stringify({ ...JSON.parse(readText(file)), ...change }));
}

test('init, sync and check keep the targets in step, and leave the prose alone', async ({ tempFolder }) => {
  const cwd = tempFolder({ 'AGENTS.md': PROSE });
  expect(await contract(cwd, 'check')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('contract init'),
  });
  await contract(cwd, 'init');
  await contract(cwd, 'add', 'skills/SKILL.md', 'routes');
  expect((await contract(cwd, 'sync')).stdout).toContain('+<!-- plandeck:vocabulary:start -->');
  expect(readText(cwd, 'AGENTS.md')).toBe(PROSE);

  expect((await contract(cwd, 'sync', '--write')).code).toBe(0);
  fs.appendFileSync(path.join(cwd, 'AGENTS.md'), 'Last words.');
  expect(await contract(cwd, 'check')).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('DRIFT'),
  });
  expect(await runCli(['lint', 'AGENTS.md'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  amend(cwd, { routes: { leads: '#eng-leads' } });
  await contract(cwd, 'init');
  const { code, stdout } = await contract(path.dirname(cwd), 'check', '--folder', cwd);
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /OK +vocabulary.*\nOK +markers.*\nDRIFT routes\n[^]*missing: - `leads` means `#eng-leads`/,
  );

  await contract(cwd, 'sync', '--write');
  expect(readText(cwd, 'skills/SKILL.md')).toContain('#eng-leads');
  expect(readText(cwd, 'AGENTS.md')).toMatch(new RegExp(`^${PROSE}[^]*#eng-leads[^]*-->\r\nLast words.$`));
  expect(readText(cwd, 'AGENTS.md')).not.toMatch(/[^\r]\n/);
});

test('init also targets a CLAUDE.md that does not import AGENTS.md', async ({ tempFolder }) => {
  for (const [claude, targets] of [
    [PROSE, ['AGENTS.md', 'CLAUDE.md']],
    ['See @AGENTS.md\n', ['AGENTS.md']],
  ]) {
    const cwd = tempFolder({ 'CLAUDE.md': claude });
    await contract(cwd, 'init');
    expect(JSON.parse(readText(cwd, 'plandeck.json')).targets.markers).toEqual(targets);
  }
});

test('an unknown class and damaged markers get their own messages', async ({ tempFolder }) => {
  const damaged = `${PROSE}<!-- plandeck:routes:start -->\nMy own words.\n`;
  const cwd = tempFolder({ 'AGENTS.md': damaged });
  await contract(cwd, 'init');
  expect(await contract(cwd, 'check', 'colours')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('unknown change class'),
  });
  const message = expect.stringContaining('AGENTS.md: damaged markers at line 4');
  expect(await contract(cwd, 'check')).toMatchObject({ code: 1, stdout: message });
  expect(await contract(cwd, 'sync', '--write')).toMatchObject({ code: 1, stderr: message });
  expect(readText(cwd, 'AGENTS.md')).toBe(damaged);
});

test('a target outside the folder is written only when asked, and a link stays a link', async ({
  tempFolder,
}) => {
  const top = tempFolder({ 'AGENTS.md': PROSE, 'plans/a.md': '' });
  const cwd = path.join(top, 'plans');
  fs.symlinkSync('../AGENTS.md', path.join(cwd, 'AGENTS.md'));
  await contract(cwd, 'init');
  expect(await contract(cwd, 'sync', '--write')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--allow-outside'),
  });
  expect(readText(top, 'AGENTS.md')).toBe(PROSE);
  expect((await contract(cwd, 'sync', '--write', '--allow-outside')).code).toBe(0);
  expect(readText(top, 'AGENTS.md')).toContain('plandeck:markers:end');
  expect(fs.lstatSync(path.join(cwd, 'AGENTS.md')).isSymbolicLink()).toBe(true);
});
