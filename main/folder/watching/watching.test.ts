import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { createFeed } from '../feed';
import { eventually, PLAN, tempFolder, workspace } from '../testing/workspace';

const version = (n: number) => PLAN.replace('Nothing yet.', `Version ${n} now`);

describe.each([
  ['events', {}],
  ['polling', { polling: true }],
])('by %s', (_, options) => {
  /** A window on plan.md: `shown` has the text of each redraw, or null when the plan was removed. */
  async function watching(prepare = (file: string) => fs.writeFileSync(file, PLAN)) {
    const space = await workspace({}, { watch: true, ...options });
    prepare(space.file);
    const shown: (string | null)[] = [];
    const feed = createFeed(space.folder, (_name, { text = null }) => shown.push(text));
    await Promise.all([feed.read('plan.md'), space.folder.list()]);
    return { ...space, shown, last: () => shown.at(-1) };
  }

  test('ends on the second of two writes 20 ms apart', async () => {
    const { write, last } = await watching();
    write(version(1));
    await sleep(20);
    write(version(2));
    await eventually(last).toBe(version(2));
  });

  test('follows one rename over the file after another', async () => {
    const { file, last } = await watching();
    for (const n of [1, 2, 3]) {
      fs.writeFileSync(`${file}.tmp.42.9f`, version(n));
      fs.renameSync(`${file}.tmp.42.9f`, file);
      await eventually(last).toBe(version(n));
    }
  });

  test.each([
    ['truncated', (file) => fs.truncateSync(file)],
    ['half written', (file) => fs.truncateSync(file, 60)],
    ['unlinked', (file) => fs.rmSync(file)],
  ])('shows nothing of a file that is %s for a moment', async (_, begin) => {
    const { folder, file, write, shown } = await watching();
    begin(file);
    await folder.rescan();
    write(version(1));
    await eventually(() => shown).toEqual([version(1)]);
  });

  test('believes in the end that a file is empty, gone, or back', async () => {
    const { file, write, last } = await watching();
    write('');
    await eventually(last).toBe('');
    fs.rmSync(file);
    await eventually(last).toBeNull();
    write(PLAN);
    await eventually(last).toBe(PLAN);
  });

  test('ignores a new mtime, but not new content of the same size and mtime', async () => {
    const { folder, file, write, shown } = await watching();
    fs.utimesSync(file, 1000, 1000);
    await folder.rescan();
    write(PLAN.replace('bank', 'bath'));
    fs.utimesSync(file, 1000, 1000);
    await eventually(() => shown).toEqual([PLAN.replace('bank', 'bath')]);
  });

  test('follows the target of a symlink, and the link when it is pointed elsewhere', async () => {
    const vault = tempFolder({ 'a.md': PLAN });
    const other = path.join(tempFolder({ 'b.md': version(2) }), 'b.md');
    const { file, last } = await watching((link) => fs.symlinkSync(path.join(vault, 'a.md'), link));
    fs.writeFileSync(path.join(vault, 'a.md'), version(1));
    await eventually(last).toBe(version(1));
    fs.rmSync(file);
    fs.symlinkSync(other, file);
    await eventually(last).toBe(version(2));
    fs.writeFileSync(other, version(3));
    await eventually(last).toBe(version(3));
  });

  test('reports new plans in new subfolders, and nothing else', async () => {
    const { root, changes } = await watching();
    for (const name of ['.git/a.md', 'node_modules/a.md', 'a.md.tmp.1.f', 'one/a.md', 'two/deep/a.md']) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), PLAN);
      if (/^(one|two)/.test(name))
        await eventually(() => changes).toContainEqual({ type: 'plan', path: name });
    }
    expect(new Set(changes.map((change) => change.path))).toEqual(new Set(['one/a.md', 'two/deep/a.md']));
  });

  test('goes on when polling is switched', async () => {
    const { folder, write, last } = await watching();
    folder.setPolling(!options.polling);
    for (const n of [1, 2]) {
      write(version(n));
      await eventually(last).toBe(version(n));
    }
  });

  test('follows plandeck.json', async () => {
    const { root, read, shown } = await watching();
    fs.writeFileSync(path.join(root, 'plandeck.json'), '{"version":1,"vocabulary":{"waiting":["notes"]}}');
    await eventually(() => shown).toEqual([PLAN]);
    expect((await read()).plan.sections.at(-1).kind).toBe('waiting');
  });

  test('says that the folder has gone, and carries on when it is back', async () => {
    const { root, changes, write, last } = await watching();
    const away = path.join(tempFolder(), 'away');
    const problem = () => changes.findLast(({ type }) => type === 'availability')?.problem;
    fs.renameSync(root, away);
    await eventually(problem).toContain('it does not exist');
    fs.writeFileSync(path.join(away, 'plan.md'), version(1));
    fs.renameSync(away, root);
    await eventually(last).toBe(version(1));
    await eventually(problem).toBeNull();
    write(version(2));
    await eventually(last).toBe(version(2));
  });

  test('carries on in a folder that is deleted and made again', async () => {
    const { root, write, last } = await watching();
    for (const n of [1, 2]) {
      fs.rmSync(root, { recursive: true });
      fs.mkdirSync(root);
      write(version(n));
      await eventually(last).toBe(version(n));
    }
  });
});

test('a rescan finds what no event told of', async () => {
  const { root, folder, read, write, changes } = await workspace();
  await Promise.all([read(), folder.list()]);
  write(version(1));
  fs.writeFileSync(path.join(root, 'new.md'), PLAN);
  await folder.rescan();
  expect(changes.map((change) => change.path).sort()).toEqual(['new.md', 'plan.md']);
});
