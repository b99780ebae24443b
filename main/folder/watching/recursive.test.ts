import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scopeOf } from '../reading/scope';
import { tempFolder } from '../testing/workspace';
import { createWatcher } from './watcher';

// This is chokidar's default on macOS and Windows. There, events arrive from folders that are left out too.
vi.mock('chokidar', async (original) => {
  const { watch } = await original();
  return { watch: (root, options) => watch(root, { ...options, backend: 'native-recursive' }) };
});

test('with one watch on the whole tree, plans are reported and files in left-out folders are not', async () => {
  const root = await tempFolder({
    'daily/today.md': '',
    'node_modules/kit/TODO.md': '',
    'copy/.git': 'gitdir: ../.git/worktrees/copy',
    'copy/today.md': '',
  });
  const hints = new Set();
  const [rescan, fail] = [vi.fn(), vi.fn()];
  const watcher = createWatcher(root, scopeOf(root), { hint: (path) => hints.add(path), rescan, fail });
  onTestFinished(() => watcher.close());
  watcher.widen();
  await vi.waitFor(() => expect(rescan).toHaveBeenCalled(), 20_000);

  mkdirSync(join(root, 'node_modules/new'));
  for (const path of [
    'node_modules/kit/TODO.md',
    'node_modules/new/plan.md',
    'copy/today.md',
    'daily/today.md',
  ])
    writeFileSync(join(root, path), '- [ ] Rake');
  await vi.waitFor(() => expect(hints).toContain('daily/today.md'), 20_000);
  writeFileSync(join(root, 'daily/next.md'), '- [ ] Mow');
  await vi.waitFor(() => expect(hints).toContain('daily/next.md'), 20_000);
  expect([...hints]).toEqual(['daily/today.md', 'daily/next.md']);
  expect(fail).not.toHaveBeenCalled();
});
