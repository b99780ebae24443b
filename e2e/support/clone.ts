import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from './app';
import { ROOT } from './cli';
import { SMALL_PLAN, taskBox, TODAY } from './plans';

// `npm test` passes its own settings down, and a user's shell has none of them.
const fromNpm = Object.keys(process.env).filter((name) =>
  /^npm_(?!config_registry|config_cache)|^INIT_CWD$/.test(name),
);
const env = Object.fromEntries(fromNpm.map((name) => [name, undefined]));
export const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

/** Makes the working tree a repository in `clone`: what a fresh clone would hold, uncommitted work included. */
export function cloneInto(clone: string) {
  for (const file of run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )) {
    if (file && fs.existsSync(path.join(ROOT, file)))
      fs.cpSync(path.join(ROOT, file), path.join(clone, file));
  }
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'All',
  );
  return clone;
}

/** `npm start` builds the clone, takes a path from where it is run, and changes no file that git knows. */
export async function expectStart(clone: string, { serve, visit, tempFolder }) {
  const cwd = tempFolder({ [`plans/${TODAY}`]: SMALL_PLAN });
  const command = ['npm', '--prefix', clone, 'start', '--'];
  const { url } = await serve(['plans'], {
    command,
    cwd,
    detached: true,
    env: { ...env, NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS, DISPLAY: undefined },
  });
  await expect(taskBox(await visit(url))).toBeVisible();
  expect(run(clone, 'git', 'status', '--porcelain')).toBe('');
}
