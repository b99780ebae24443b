import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { journalDirOf } from '../journal/directory';
import { PLAN, workspace } from '../folder/testing/workspace';

const DONE = { type: 'done' };
const systemError = (code: string) => Object.assign(new Error(code), { code });

afterEach(() => vi.restoreAllMocks());

test('a full disk leaves the plan whole and no file behind, and the next click works', async () => {
  const { root, file, click, text, undo } = await workspace();
  const handle = await open(file);
  await handle.close();
  vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockRejectedValueOnce(systemError('ENOSPC'));
  await expect(click('Call', DONE)).rejects.toThrow('Cannot write plan.md: the disk is full.');
  expect([text(), fs.readdirSync(root), await undo()]).toEqual([PLAN, ['plan.md'], null]);
  await click('Call', DONE);
  expect(text()).toContain('[x] Call');
});

test('a read-only file is left alone', async () => {
  const { file, click, text } = await workspace();
  fs.chmodSync(file, 0o444);
  await expect(click('Call', DONE)).rejects.toThrow('Cannot write plan.md: it is read-only.');
  expect(text()).toBe(PLAN);
});

test('a click does not bring back a folder that has gone', async () => {
  const { root, folder, target } = await workspace();
  const clicked = await target('Call');
  fs.rmSync(root, { recursive: true });
  await expect(folder.act('plan.md', { ...DONE, ...clicked })).rejects.toThrow('plan.md: it does not exist');
  expect(fs.existsSync(root)).toBe(false);
});

test('a torn journal line costs no other', async () => {
  const { home, file, click, write, read } = await workspace();
  await click('Call', DONE);
  fs.appendFileSync(
    path.join(journalDirOf(home, file), 'actions.jsonl'),
    '\nnull\n{"id":"x"}\n{"id":"y","inte',
  );
  await click('Book', DONE);
  write(PLAN);
  expect((await read()).lost).toHaveLength(2);
});

test('without a journal the click is saved, and the user is told that it is unguarded', async () => {
  const { home, click, text } = await workspace();
  fs.writeFileSync(path.join(home, 'journal'), '');
  const { document } = await click('Call', DONE);
  expect(text()).toContain('[x] Call');
  expect(document.notice).toContain('plan.md was saved, but cannot be undone');
});

test('a file past the size limit is shown as text, and never written', async () => {
  const large = PLAN + 'More.\n'.repeat(400_000);
  const { folder, read, text } = await workspace({ 'plan.md': large, 'fine.md': PLAN });
  const { plan, problem, text: shown } = await read();
  expect([plan, problem]).toEqual([null, 'plan.md is too large: 2.3 MB, and the limit is 2 MB.']);
  expect(shown.startsWith(PLAN)).toBe(true);
  const { id } = (await folder.read('fine.md')).plan.tasks[0];
  await expect(folder.act('plan.md', { ...DONE, id })).rejects.toThrow(problem);
  expect(text() === large).toBe(true);
});

test('a binary file and a named pipe each get a message', async () => {
  const { root, folder, read } = await workspace({ 'plan.md': Buffer.alloc(64) });
  execFileSync('mkfifo', [path.join(root, 'pipe.md')]);
  expect(await read()).toMatchObject({ plan: null, text: '', problem: expect.stringContaining('binary') });
  await expect(folder.read('pipe.md')).rejects.toThrow('pipe.md: it is not a regular file');
});
