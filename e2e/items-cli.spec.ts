import fs from 'node:fs';
import { PLAN } from '../main/folder/testing/plan';
import { expect, readText, runCli, test as base } from './support/app';

const test = base.extend({
  async cli({ tempFolder }, use) {
    const [cwd, home] = [tempFolder({ 'plan.md': PLAN }), tempFolder()];
    const run = (...args: string[]) =>
      runCli(args, { cwd, home, env: { TZ: 'UTC', FORCE_COLOR: undefined } });
    const parse = async () => JSON.parse((await run('parse', 'plan.md', '--json')).stdout);
    await use({ cwd, run, parse, text: () => readText(cwd, 'plan.md') });
  },
});

test('parse prints the documented fields, and ids for people too', async ({ cli }) => {
  const report = await cli.parse();
  const id = expect.any(String);
  expect(report).toMatchObject({
    file: 'plan.md',
    date: null,
    decisions: [{ id, question: 'Ship on Friday?', recommended: null, answer: null, line: 5 }],
    drafts: [{ id, to: '#releases', subject: null, body: 'We ship on Friday.', state: 'ready' }],
    warnings: [],
  });
  expect(report.decisions[0].options).toEqual([
    { key: 'A', text: 'Yes' },
    { key: 'B', text: 'Not this week' },
  ]);
  expect(report.sections).toContainEqual(
    expect.objectContaining({ heading: 'Tasks', kind: 'tasks', line: 10 }),
  );
  expect(report.tasks[0]).toMatchObject({ id, text: 'Call the bank', done: false, line: 12 });
  expect((await cli.run('parse', 'plan.md')).stdout).toMatch(
    new RegExp(`${report.tasks[0].id} +\\[ \\] Call the bank`),
  );
});

test('parse goes on past files that it cannot read', async ({ cli }) => {
  fs.writeFileSync(`${cli.cwd}/binary.md`, Buffer.alloc(64));
  fs.writeFileSync(`${cli.cwd}/large.md`, 'More.\n'.repeat(400_000));
  fs.writeFileSync(`${cli.cwd}/deep.md`, `${'>'.repeat(5_000)} Deep`);
  const bad = ['missing.md', 'binary.md', 'large.md', 'deep.md'];
  const { code, stdout, stderr } = await cli.run('parse', ...bad, 'plan.md', '--json');
  const reports = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(code).toBe(2);
  expect(reports).toMatchObject([
    ...bad.map((file) => ({ file, error: expect.stringContaining(file) })),
    { title: 'Plan' },
  ]);
  expect(stderr).toMatch(/does not exist.*\n.*binary file.*\n.*limit is 2 MB.*\n.*deep\.md/);
});

for (const { list, index = 0, args, back, mark } of [
  { list: 'tasks', index: 1, args: ['done'], back: 'undone', mark: '- [x] Water' },
  {
    list: 'decisions',
    args: ['decide', 'B'],
    back: 'undecide',
    mark: '**Decided:** Option B — 2026-04-29 15:14 UTC',
  },
  { list: 'drafts', args: ['sent'], back: 'unsent', mark: '**Sent:** 2026-04-29 15:14 UTC' },
  { list: 'drafts', args: ['skip'], back: 'unskip', mark: '**Skipped:** 2026-04-29 15:14 UTC' },
]) {
  const [verb, ...rest] = args;
  test(`${verb} writes its mark, and ${back} restores the bytes`, async ({ cli }) => {
    const { id } = (await cli.parse())[list][index];
    expect(await cli.run(verb, 'plan.md', id, ...rest, '--at', '2026-04-29T11:14:00-04:00')).toMatchObject({
      code: 0,
      stderr: '',
    });
    expect(cli.text()).toContain(mark);
    expect((await cli.run(back, 'plan.md', id)).code).toBe(0);
    expect(cli.text()).toBe(PLAN);
  });
}

test('commands that run at once all land', async ({ cli }) => {
  const { tasks } = await cli.parse();
  await Promise.all(tasks.map(({ id }) => cli.run('done', 'plan.md', id)));
  expect(cli.text()).toBe(PLAN.replace(/\[[ /]\]/g, '[x]'));
});

test('an unknown id is refused, and a bad time or file cannot run', async ({ cli }) => {
  const { id } = (await cli.parse()).tasks[0];
  expect(await cli.run('done', 'plan.md', 'nothing')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('plan.md'),
  });
  for (const time of ['noon', '2026-02-30T10:00:00Z']) {
    expect(await cli.run('done', 'plan.md', id, '--at', time)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('ISO time'),
    });
  }
  expect(await cli.run('done', 'other.md', id)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('other.md'),
  });
  expect(cli.text()).toBe(PLAN);
});
