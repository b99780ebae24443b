import fs from 'node:fs';
import path from 'node:path';
import { expect, runCli, test } from './support/app';
import { ROOT } from './support/cli';

const FILES = {
  '2026-03-01.md':
    '## Tasks\n\n- [ ] **Sign the lease** — soon\n- [ ] Water the fern\n\n## Sourdough\n\nIt rose.\n',
  '2026-03-03.md':
    '## Tasks\n\n- [ ] **Sign the lease** — today \x1b[2J\n\n## Schedule\n\n- 09:00 会議室で打ち合わせ\n',
};

test('audit reports the share, and --max-other fails on drift', async ({ tempFolder }) => {
  const folder = tempFolder(FILES);
  const within = await runCli(['audit', folder, '--max-other', '25']);
  expect(within.code).toBe(0);
  expect(within.stdout).toContain('2 plans, 4 headings: 75% typed, 25% other');
  expect(within.stdout).toMatch(/1 +Sourdough \(consider adding\)\n +2026-03-01.md:6/);

  const drifted = await runCli(['audit', folder, '--json', '--max-other', '24.9']);
  expect(drifted).toMatchObject({ code: 1, stderr: expect.stringContaining('the limit is 24.9%') });
  expect(JSON.parse(drifted.stdout)).toMatchObject({ other: 1, byKind: { tasks: 2, calendar: 1 } });
  expect(fs.readdirSync(folder)).toEqual(Object.keys(FILES));
});

test('search prints lines as grep does, with no control characters', async ({ tempFolder }) => {
  const folder = tempFolder(FILES);
  expect((await runCli(['search', folder, 'LEASE', 'sig'])).stdout).toBe(
    '2026-03-03.md:3: Sign the lease — today \ufffd[2J\n2026-03-01.md:3: Sign the lease — soon\n',
  );
  expect(JSON.parse((await runCli(['search', folder, '会議', '--json'])).stdout)).toMatchObject({
    total: 1,
    hits: [{ path: '2026-03-03.md', lines: [{ line: 7, heading: 'Schedule' }] }],
  });
  expect(await runCli(['search', folder, 'zebra'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^No plan/),
  });
});

test('rollover gives each open task its age', async ({ tempFolder }) => {
  const args = ['rollover', tempFolder(FILES), '--today', '2026-03-03'];
  expect((await runCli(args)).stdout).toMatch(
    /^Left behind\n +2 days +Water the fern.*\nCarried into today\n +2 days +Sign/,
  );
  expect(JSON.parse((await runCli([...args, '--json'])).stdout).tasks).toMatchObject([
    { path: '2026-03-03.md', age: 2, days: 2, inToday: true },
    { text: 'Water the fern', age: 2, days: 1, inToday: false },
  ]);
});

test('bad arguments exit 2 and name the cause', async ({ tempFolder }) => {
  const folder = tempFolder(FILES);
  for (const [args, cause] of [
    [['audit', path.join(folder, 'missing')], 'does not exist'],
    [['audit', folder, '--max-other', 'lots'], '0 to 100'],
    [['rollover', folder, '--today', '2026-02-30'], 'YYYY-MM-DD'],
    [['search', folder, 'lease', '--limit', '0'], 'above 0'],
  ]) {
    expect(await runCli(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  }
});

test('an index is reused by the build that made it, and by no other', async ({ tempFolder }) => {
  const [folder, home] = [tempFolder(FILES), tempFolder()];
  const program = tempFolder({ 'package.json': '{"type":"module"}' });
  fs.cpSync(path.join(ROOT, 'dist/main'), program, { recursive: true });
  const indexAfterAudit = async () => {
    await runCli(['audit', folder], { home, command: [process.execPath, path.join(program, 'cli.js')] });
    const [name] = fs.readdirSync(path.join(home, 'folders'));
    return fs.statSync(path.join(home, 'folders', name, 'index-v1.jsonl')).mtimeMs;
  };
  const first = await indexAfterAudit();
  expect(await indexAfterAudit()).toBe(first);

  for (const name of fs.readdirSync(program).filter((name) => name.endsWith('.cjs'))) {
    fs.appendFileSync(path.join(program, name), '\n// Another build.');
  }
  expect(await indexAfterAudit()).not.toBe(first);
});
