import fs from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { createWhole } from './create';

test('a new file is made with its folders, and never takes the place of another', async () => {
  const file = path.join(tempFolder(), '2026/04/29.md');
  await createWhole(file, 'first');
  await expect(createWhole(file, 'second')).rejects.toMatchObject({ code: 'EEXIST' });
  expect([fs.readFileSync(file, 'utf8'), fs.readdirSync(path.dirname(file))]).toEqual(['first', ['29.md']]);
});

test('a full disk leaves no file', async () => {
  const root = tempFolder();
  const handle = await open(import.meta.filename);
  await handle.close();
  const full = Object.assign(new Error('full'), { code: 'ENOSPC' });
  const spy = vi.spyOn(Object.getPrototypeOf(handle), 'writeFile').mockRejectedValueOnce(full);
  onTestFinished(() => spy.mockRestore());
  await expect(createWhole(path.join(root, 'plan.md'), '# Plan')).rejects.toBe(full);
  expect(fs.readdirSync(root)).toEqual([]);
});
