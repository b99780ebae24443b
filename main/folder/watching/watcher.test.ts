import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eventually, PLAN, workspace } from '../testing/workspace';

const FILES = Object.fromEntries(
  ['plan.md', '.firm/a.md', '.obsidian/a.md', 'dist/a.md', 'old/a.md'].map((name) => [name, PLAN]),
);

/** Notes each watch that is asked of the system, which grants only so many. */
function spyOnWatches(limit = Infinity) {
  const watch = fs.watch;
  const asked = [];
  const spy = vi.spyOn(fs, 'watch').mockImplementation((directory, ...rest) => {
    if (asked.push(directory) <= limit) return watch(directory, ...rest);
    throw Object.assign(new Error('ENOSPC: System limit for number of file watchers reached'), {
      code: 'ENOSPC',
    });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return asked;
}

test('a hidden folder is watched, and one that is left out is not until plandeck.json lets it in', async () => {
  const asked = spyOnWatches();
  const { root, changes } = await workspace(
    { ...FILES, 'plandeck.json': '{"version":1,"ignore":["old/"]}' },
    { watch: true },
  );
  const watched = () => [...new Set(asked.map((directory) => path.relative(root, directory)))].sort();
  await eventually(() => {
    fs.appendFileSync(path.join(root, '.firm/a.md'), '\n');
    return changes;
  }).toContainEqual({ type: 'plan', path: '.firm/a.md' });
  expect(watched()).not.toContainEqual(expect.stringMatching(/obsidian|dist|old/));

  fs.writeFileSync(path.join(root, 'plandeck.json'), '{"version":1}');
  await eventually(() => {
    fs.appendFileSync(path.join(root, 'old/a.md'), '\n');
    return changes;
  }).toContainEqual({ type: 'plan', path: 'old/a.md' });
});

test('running out of watches is said once, and new plans are still found', async () => {
  spyOnWatches(0);
  const { root, folder, changes } = await workspace(FILES, { watch: true });
  await folder.list();
  await eventually(() => changes).toEqual([
    { type: 'unwatched', notice: expect.stringContaining('run out of file watches') },
  ]);
  fs.writeFileSync(path.join(root, '.firm/b.md'), PLAN);
  await eventually(() => changes.slice(1)).toEqual([{ type: 'plan', path: '.firm/b.md' }]);
});
