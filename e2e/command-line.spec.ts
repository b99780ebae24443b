import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, readText, runCli, test } from './support/app';
import { ROOT, spawnCli } from './support/cli';
import { SMALL_PLAN } from './support/plans';

const commands = fs
  .readdirSync(path.join(ROOT, 'main/cli/commands'))
  .filter((file) => /^\w+\.ts$/.test(file))
  .map((file) => path.basename(file, '.ts'));

test('--version prints the version alone', async () => {
  const { version } = JSON.parse(readText(ROOT, 'package.json'));
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test('every command is in the help, and with each of its options in docs/cli.md', async () => {
  const [{ stdout: help }, manual] = [await runCli(['--help']), readText(ROOT, 'docs/cli.md')];
  for (const name of [...commands, 'contract init', 'contract sync', 'contract check']) {
    const { code, stdout } = await runCli([...name.split(' '), '--help']);
    expect([code, help], name).toEqual([0, expect.stringContaining(`\n  ${name.split(' ')[0]} `)]);
    expect(manual).toContain(`plandeck ${name}`);
    for (const option of stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)) expect(manual, name).toContain(option);
  }
});

for (const [args, said] of [
  [['prase', 'a.md'], 'Did you mean parse?'],
  [['--dmeo'], 'unknown option'],
  [['done'], 'missing required argument'],
  [['./nowhere'], './nowhere: there is no such folder or file'],
  [['serve', 'nowhere'], 'nowhere: there is no such folder or file'],
  [['serve', '.', '--port', '70000'], 'A port is 0 to 65535'],
  [['.', '--demo'], 'not both'],
] as const) {
  test(`plandeck ${args.join(' ')} cannot run, and says why`, async ({ tempFolder }) => {
    const result = await runCli([...args], { cwd: tempFolder() });
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(said) });
  });
}

test('a reader that goes away is no error', async ({ tempFolder }) => {
  const child = spawnCli(['parse', '--json', ...Array(50).fill('a.md')], {
    cwd: tempFolder({ 'a.md': SMALL_PLAN }),
  });
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});
