import fs from 'node:fs';
import path from 'node:path';
import { expect, readText, runCli, test as base } from './support/app';
import { ROOT } from './support/cli';

/** The set-up is taken from the manual, so that the manual is what is tested. */
const documented = (name: string) =>
  readText(ROOT, 'docs/cli.md')
    .split(`\`${name}\`:`)[1]
    .split(/```\w*\n/)[1];

const test = base.extend({
  async repo({ tempFolder }, use) {
    const cwd = tempFolder({
      '.gitignore': 'node_modules\n',
      'package.json': '{}\n',
      '.lintstagedrc.json': documented('.lintstagedrc.json'),
      '.husky/pre-commit': documented('.husky/pre-commit'),
      'node_modules/.bin/plandeck': `#!/bin/sh\nexec node "${ROOT}/dist/main/cli.js" "$@"\n`,
    });
    fs.chmodSync(path.join(cwd, 'node_modules/.bin/plandeck'), 0o755);
    fs.symlinkSync(
      path.join(ROOT, 'node_modules/.bin/lint-staged'),
      path.join(cwd, 'node_modules/.bin/lint-staged'),
    );
    const env = {
      GIT_CONFIG_GLOBAL: '/dev/null',
      HUSKY: undefined,
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    };
    const git = (...args: string[]) => runCli(args, { cwd, env, command: ['git'] });
    await git('init');
    await git('config', 'user.name', 'Test');
    await git('config', 'user.email', 'test@example.com');
    await runCli(['contract', 'init'], { cwd });
    await runCli(['contract', 'sync', '--write'], { cwd });
    await git('add', '.');
    await git('commit', '-m', 'Start');
    await runCli([], { cwd, env, command: [process.execPath, path.join(ROOT, 'node_modules/husky/bin.js')] });
    await use({
      cwd,
      git,
      write: (name: string, text: string) => fs.writeFileSync(path.join(cwd, name), text),
    });
  },
});

test('a commit gets the fix, and a partly staged file keeps its unstaged work', async ({ repo }) => {
  const tasks = [1, 2, 3, 4, 5, 6].map((n) => `- [ ] Step ${n}\n`).join('');
  repo.write('plan.md', `### Plan\n\n##### Tasks\n\n${tasks}`);
  await repo.git('add', 'plan.md');
  fs.appendFileSync(path.join(repo.cwd, 'plan.md'), '- [ ] Not staged\n');

  expect(await repo.git('commit', '-m', 'Plan')).toMatchObject({ code: 0 });
  expect((await repo.git('show', 'HEAD:plan.md')).stdout).toBe(`# Plan\n\n## Tasks\n\n${tasks}`);
  expect(readText(repo.cwd, 'plan.md')).toBe(`# Plan\n\n## Tasks\n\n${tasks}- [ ] Not staged\n`);
});

test('a manifest without its targets is refused, even when they are in step on disk', async ({ repo }) => {
  const manifest = JSON.parse(readText(repo.cwd, 'plandeck.json'));
  repo.write('plandeck.json', JSON.stringify({ ...manifest, routes: { leads: '#eng-leads' } }));
  await runCli(['contract', 'sync', '--write'], { cwd: repo.cwd });
  await repo.git('add', 'plandeck.json');
  expect(await repo.git('commit', '-m', 'Route')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('DRIFT routes'),
  });

  await repo.git('add', 'AGENTS.md');
  expect(await repo.git('commit', '-m', 'Route')).toMatchObject({ code: 0 });
});
