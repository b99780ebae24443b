import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openFile, openFolder } from '../index';
import { PLAN, tempFolder, workspace } from '../testing/workspace';

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

test('lists plans in subfolders, and passes over temporary files, .git and node_modules', async () => {
  const plans = ['2026/04/29.md', 'NOTES.MARKDOWN', 'template.md'];
  const others = [
    'a.md.tmp.42.9f',
    'a.tmp.42.md',
    '.a.md',
    '~$a.md',
    'a.md~',
    'a.txt',
    '.git/a.md',
    'x/node_modules/a.md',
  ];
  const { folder } = await workspace(empty(...plans, ...others));
  const files = await folder.list();
  expect(files.map((file) => file.path)).toEqual(plans);
  expect(files[0].date).toBe('2026-04-29');
});

test.each([
  "day (Ana's conflicted copy 2026-04-29).md",
  'day (conflicted copy).md',
  'day.sync-conflict-20260429-111400-ABCDEF7.md',
])('flags %s as a conflict copy', async (name) => {
  const { folder } = await workspace(empty(`sub/${name}`));
  expect(await folder.list()).toMatchObject([{ conflictOf: 'sub/day.md' }]);
});

test('refuses every path that leaves the folder', async () => {
  const outside = tempFolder({ 'other.md': PLAN, secret: 'x' });
  const { root, folder } = await workspace();
  fs.symlinkSync(outside, path.join(root, 'linked'));
  fs.symlinkSync(path.join(outside, 'secret'), path.join(root, 'secret.md'));
  const paths = [
    path.relative(root, `${outside}/other.md`),
    `${outside}/other.md`,
    '..\\a.md',
    'linked/other.md',
    'linked/new.md',
    'secret.md',
  ];
  for (const leaving of paths)
    await expect(folder.read(leaving), leaving).rejects.toMatchObject({ code: 'invalid' });
  expect((await folder.list()).map((file) => file.path)).toEqual(['plan.md']);
});

test('a file belongs to the nearest folder with a plandeck.json', async () => {
  const root = tempFolder({ 'plandeck.json': '{"version":1}', 'a/b/plan.md': PLAN });
  const { folder, path: inside } = await openFile(path.join(root, 'a/b/plan.md'), { home: tempFolder() });
  expect([folder.root, inside]).toEqual([root, 'a/b/plan.md']);
  await folder.close();
});

test('says why a folder cannot be opened', async () => {
  const missing = path.join(tempFolder(), 'missing');
  await expect(openFolder(missing, { home: tempFolder() })).rejects.toThrow(`${missing}: it does not exist`);
});

test('reads hidden folders, but not those of other apps, build output or worktree copies', async () => {
  const read = ['.claude/plans/a.md', '.firm/a.md', 'module/a.md', 'out/a.md'];
  const left = [
    '.obsidian/a.md',
    '.trash/a.md',
    'dist/a.md',
    '.venv/a.md',
    'app/out/a.md',
    'copy/a.md',
    '.claude/worktrees/b/a.md',
  ];
  const { folder } = await workspace({
    ...empty(...read, ...left, 'app/package.json'),
    '.gitignore': '.firm\n',
    'copy/.git': 'gitdir: /home/jo/work/.git/worktrees/copy\n',
    'module/.git': 'gitdir: ../.git/modules/module\n',
  });
  expect(await folder.paths()).toEqual(read);
});

test('leaves out what plandeck.json ignores, and takes what it asks for by name', async () => {
  const rules = { version: 1, ignore: ['old/', '*.log.md'], plans: ['build/plans/', 'old/keep.md'] };
  const files = empty('a.md', 'a.log.md', 'old/a.md', 'old/keep.md', 'x/old/a.md', 'build/plans/a.md');
  const { folder } = await workspace({ ...files, 'plandeck.json': JSON.stringify(rules) });
  expect(await folder.paths()).toEqual(['a.md', 'build/plans/a.md', 'old/keep.md']);
});
