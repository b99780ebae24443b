import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { runCommand } from './testing/app';
import { asking, following, PLAN, TODAY, until } from './testing/folders';

vi.mock('../archive/indexer', () => import('../archive/testing/inline-indexer'));
vi.mock('../parser/index', async () => ({
  createParser: (await import('../parser/inline')).createInlineParser,
}));

const folderAsking = (...questions: string[]) => tempFolder({ [PLAN]: asking(...questions) });
const textOf = (folder: string) => fs.readFileSync(join(folder, PLAN), 'utf8');
const inboxCommand = async (home: string, ...args: string[]) =>
  JSON.parse((await runCommand(home, 'inbox', ...args, '--json')).stdout);

test('a row of any folder is answered and undone there, while the open folder stays', async () => {
  const [a, b] = [folderAsking('Ship today?'), folderAsking('Ship today?', 'Hire Ana?')];
  const { rows, answer, call, callIn, state, events } = await following([a, b]);
  const row = (await rows()).find(({ folder, text }) => folder === b && text === 'Ship today?');
  await callIn(b, 'plan.read', { path: PLAN });
  await answer(row);
  expect([textOf(a), textOf(b)].map((text) => text.includes('Decided'))).toEqual([false, true]);
  expect(await call('folders.counts', { today: TODAY })).toMatchObject({
    [a]: { count: 1 },
    [b]: { count: 1 },
  });
  expect(events.filter(({ name }) => name === 'plan.changed')).toEqual([]);
  expect(events.find(({ name }) => name === 'folder.event').payload).toMatchObject({
    folder: b,
    name: 'plan.changed',
  });

  await callIn(b, 'plan.undo', { path: PLAN });
  expect(textOf(b)).toBe(asking('Ship today?', 'Hire Ana?'));
  expect((await state()).folder.root).toBe(a);
});

test('a missing folder says so, the rest go on, and it can be chosen and come back', async () => {
  const [a, gone] = [folderAsking('Ship today?'), join(tempFolder(), 'gone')];
  const { app, texts, state, call, home } = await following([a, gone]);
  expect(await texts()).toEqual(['Ship today?']);
  expect((await state()).folders.map(({ problem }) => problem)).toEqual([
    null,
    expect.stringContaining(gone),
  ]);
  expect(await inboxCommand(home)).toMatchObject({ rows: [{ folder: a }], problems: [{ folder: gone }] });

  expect((await call('folder.open', { root: gone })).folder).toMatchObject({
    root: gone,
    problem: expect.any(String),
  });
  expect(await texts()).toEqual(['Ship today?']);
  fs.renameSync(folderAsking('Hire Ana?'), gone);
  await app.rescan();
  expect(await texts()).toEqual(['Hire Ana?', 'Ship today?']);
});

test('each folder is read by its own rules', async () => {
  const files = { [`old/${PLAN}`]: asking('Ship today?') };
  const ignoring = JSON.stringify({ version: 1, ignore: ['old/**'] });
  const [a, b] = [tempFolder({ ...files, 'plandeck.json': ignoring }), tempFolder(files)];
  expect(await (await following([a, b])).rows()).toMatchObject([{ folder: b }]);
});

test('a folder whose plandeck.json is broken says so until it is mended, and keeps its rows', async () => {
  const [a, b] = [
    folderAsking('Ship today?'),
    tempFolder({ [PLAN]: asking('Hire Ana?'), 'plandeck.json': '{' }),
  ];
  const { texts, events, write } = await following([a, b]);
  const warning = () => events.findLast(({ name }) => name === 'app.changed')?.payload.folders[1].warning;
  expect(await texts()).toEqual(['Hire Ana?', 'Ship today?']);
  await until(warning).toContain('plandeck.json');
  await write(b, 'plandeck.json', '{"version":1}');
  await until(warning).toBeNull();
});

describe('folders that overlap', () => {
  test.each(['outer', 'inner'])(
    'one inside another doubles no row or hit, with the %s first',
    async (first) => {
      const outer = tempFolder({ [PLAN]: asking('Ship today?'), [`site/${PLAN}`]: asking('Hire Ana?') });
      const inner = join(outer, 'site');
      const { rows, texts, call, callIn, home } = await following(
        first === 'outer' ? [outer, inner] : [inner, outer],
      );
      expect(await texts()).toEqual(['Hire Ana?', 'Ship today?']);
      expect((await inboxCommand(home)).rows).toHaveLength(2);
      expect(await call('folders.search', { query: 'hire' })).toMatchObject({ total: 1, hits: [{}] });

      const row = (await rows()).find(({ text }) => text === 'Hire Ana?');
      expect(row).toMatchObject({ folder: inner, path: PLAN });
      await callIn(inner, 'triage.change', { rows: { [row.key]: 'dismissed' } });
      expect(await texts()).toEqual(['Ship today?']);
    },
  );

  test('a second worktree adds only what differs, and an answer ends the row in both', async () => {
    const main = folderAsking('Ship today?', 'Hire Ana?');
    const second = join(tempFolder(), 'second');
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], {
        cwd: main,
        stdio: 'pipe',
      });
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Plan'], ['worktree', 'add', second]])
      git(...args);
    const { rows, texts, write, answer } = await following([main, second]);
    expect(await texts()).toEqual(['Hire Ana?', 'Ship today?']);

    await write(
      second,
      PLAN,
      asking('Ship today?', 'Move the office?', 'Hire Ana?').replace(/No\n$/, 'Next year\n'),
    );
    await until(texts).toEqual(['Hire Ana?', 'Hire Ana?', 'Move the office?', 'Ship today?']);
    await answer((await rows()).find(({ text }) => text === 'Ship today?'));
    expect(await texts()).toEqual(['Hire Ana?', 'Hire Ana?', 'Move the office?']);
  });

  test('a symbolic link to a followed folder is that folder', async () => {
    const [a, link] = [folderAsking('Ship today?'), join(tempFolder(), 'link')];
    fs.symlinkSync(a, link, 'junction');
    const { call, roots, rows } = await following([link]);
    await call('folders.add', { root: a });
    expect(await roots()).toEqual([link]);
    expect(await rows()).toMatchObject([{ folder: link }]);
  });
});

describe('the list', () => {
  test('a running window follows the command, and leaves a folder that was removed', async () => {
    const [a, b] = [folderAsking('Ship today?'), folderAsking('Hire Ana?')];
    const { home, roots, texts, state } = await following([]);
    await runCommand(home, 'folders', 'add', a);
    expect((await runCommand(home, 'folders', 'add', b)).stdout).toBe(`${a}\n${b}`);
    await until(roots).toEqual([a, b]);
    expect(await texts()).toEqual(['Hire Ana?', 'Ship today?']);

    await runCommand(home, 'folders', 'remove', a);
    await until(roots).toEqual([b]);
    expect((await state()).folder.root).toBe(b);
    await expect(runCommand(home, 'folders', 'remove', a)).rejects.toThrow('is not followed');
    await expect(runCommand(home, 'folders', 'add', join(a, 'none'))).rejects.toThrow(
      'Cannot open the folder',
    );
  });

  test('a folder that is opened joins it, a single file does not, and a restart finds it as it was', async () => {
    const [a, b, c] = [folderAsking('A?'), folderAsking('B?'), folderAsking('C?')];
    const { app, home, roots } = await following([a], { target: { path: b } });
    await app.open({ path: join(c, PLAN) });
    expect(await roots()).toEqual([a, b, c]);
    await app.open({ path: join(b, PLAN) });
    await app.close();
    const again = await following([], { home });
    expect(await again.state()).toMatchObject({ folder: { root: b }, folders: [{ root: a }, { root: b }] });
  });

  test('released settings begin it with their last folder, and an emptied list stays empty', async () => {
    const [a, b] = [folderAsking('A?'), folderAsking('B?')];
    const released = { folders: undefined, theme: 'dark', lastFolder: a, recentFolders: [a, tempFolder()] };
    const { app, home, call, state } = await following([], { settings: released, target: { path: b } });
    expect(await state()).toMatchObject({ folders: [{ root: a }, { root: b }], settings: { theme: 'dark' } });
    for (const root of [a, b]) await call('folders.remove', { root });
    await app.close();
    expect(await (await following([], { home })).state()).toMatchObject({ folder: null, folders: [] });
  });

  test('folders of one name are told apart by their parents', async () => {
    const top = tempFolder({ 'site/plans/a.md': '', 'shop/plans/a.md': '' });
    const { state } = await following(['site', 'shop'].map((name) => join(top, name, 'plans')));
    expect((await state()).folders.map(({ name }) => name)).toEqual(['site/plans', 'shop/plans']);
  });
});

describe('a server', () => {
  test('started for one folder, it reaches no other', async () => {
    const [a, b] = [folderAsking('Ship today?'), folderAsking('Hire Ana?')];
    const { call, callIn, texts, state } = await following([a, b], { isServer: true, target: { path: a } });
    expect(await texts()).toEqual(['Ship today?']);
    expect(JSON.stringify(await state())).not.toContain(b);
    expect((await call('folders.search', { query: 'Ana' })).total).toBe(0);
    await expect(callIn(b, 'plan.read', { path: PLAN })).rejects.toThrow('does not follow');
    await expect(callIn(a, 'folder.open', { root: b })).rejects.toThrow('no call named');
    await expect(call('folder.open', { root: b })).rejects.toThrow('keeps to');
    await expect(call('folders.add', { root: b })).rejects.toThrow('Only the desktop');
  });

  test('started for none, it follows the list and goes no further', async () => {
    const [a, b] = [folderAsking('Ship today?'), folderAsking('Hire Ana?')];
    const { call, texts } = await following([a, b], { isServer: true });
    expect(await texts()).toEqual(['Hire Ana?', 'Ship today?']);
    expect((await call('folder.open', { root: b })).folder.root).toBe(b);
    await expect(call('folder.open', { root: tempFolder() })).rejects.toThrow('keeps to');
  });
});

test('plandeck inbox gives the same rows as JSON and as text', async () => {
  const [a, b] = [
    folderAsking('Ship today?'),
    tempFolder({ '2025-03-03.md': '## Tasks\n\n- [ ] Call the bank\n' }),
  ];
  const home = tempFolder();
  const { today, rows } = await inboxCommand(home, b, b, '--today', '2025-03-04');
  expect(today).toBe('2025-03-04');
  const place = { path: '2025-03-03.md', line: 3, text: 'Call the bank', id: expect.any(String) };
  expect(rows).toEqual([
    { ...place, folder: b, type: 'task', group: 'earlier', copies: [expect.objectContaining(place)] },
  ]);
  expect((await runCommand(home, 'inbox', a, b)).stdout).toMatch(
    /^Today\n {2}decision .*Ship today\? \(.+\.md:3\)\nFrom earlier days\n {2}task .*Call the bank/,
  );
});
