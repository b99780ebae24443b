import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DISMISSED } from '../../shared/set-aside';
import { addDays, localDay } from '../../shared/days';
import { latestInDailyFolder } from '../folder/reading/daily-folder';
import { PLAN, tempFolder, workspace } from '../folder/testing/workspace';
import { Archive } from './archive';
import { changeSetAside, readSetAside } from '../open-items/set-aside';
import { startToday } from './start-today';

const [TODAY, YESTERDAY, BEFORE] = [0, 1, 2].map((ago) => addDays(localDay(), -ago));
const BOXES = '## Tasks\n\n- [ ] Check the tide\n';
const FILES = {
  [`standups/${YESTERDAY}-crew.md`]: `# Standup ${YESTERDAY}\n\n${BOXES}`,
  [`standups/${BEFORE}-crew.md`]: BOXES,
  [`logs/backup-${TODAY}.md`]: `# Backup log\n\n${BOXES}`,
  'CLAUDE.md': BOXES,
  'guides/setup.md': BOXES,
};

/** Indexes the folder as a command would, and follows what has moved. */
async function index(folder, place = {}) {
  const archive = await Archive.open({
    root: folder.root,
    home: join(folder.dataDir, '../..'),
    dataDir: folder.dataDir,
    contract: {},
    ...place,
  });
  await folder.followMoves(await archive.check());
  const read = [];
  for (let next; (next = await archive.indexNext());) read.push(next.role);
  return { archive, read, open: archive.plans().map(({ open }) => open.tasks) };
}

test('plans are indexed before notes, which count nowhere but are searched', async () => {
  const { archive, read, open } = await index((await workspace(FILES)).folder);
  expect(read).toEqual(['plan', 'plan', 'note', 'note', 'note']);
  expect(open).toEqual([1, 1]);
  const { hits } = await archive.search('tide', { plans: 9, lines: 9 });
  expect(hits.map(({ lines: [{ heading, open }] }) => [heading, open])).toEqual(
    [true, true, false, false, false].map((isOpen) => ['Tasks', isOpen]),
  );
});

test('a note that becomes a plan is parsed then, and counts no longer once it is a note again', async () => {
  const { folder } = await workspace(FILES);
  await index(folder);
  expect(await index(folder, { rules: { plans: ['guides/'] } })).toMatchObject({
    read: ['plan'],
    open: [1, 1, 1],
  });
  expect((await index(folder, { everyFile: true })).open).toEqual([1, 1, 1, 1, 1]);
  expect(await index(folder)).toMatchObject({ read: [], open: [1, 1] });
});

test.each([
  ['renamed, just after a click', 'done/monday.md', '', false],
  ['moved and changed', 'done/plan.md', '\nMore.\n', false],
  ['opened under its new name first', 'monday.md', '', true],
])('a plan that was %s keeps its undo and history', async (_, to, added, isOpenedFirst) => {
  const { root, file, folder, click, changes, read } = await workspace();
  await index(folder);
  const [task] = (await read()).plan.tasks.filter(({ done }) => !done);
  await click(task.text, { type: 'done' });
  const versions = await folder.versions('plan.md');
  fs.mkdirSync(join(root, 'done'));
  fs.renameSync(file, join(root, to));
  fs.appendFileSync(join(root, to), added);
  if (isOpenedFirst) await folder.markSeen(to, (await folder.read(to)).version);

  await index(folder);
  expect(changes).toContainEqual({ type: 'moved', from: 'plan.md', to });
  expect(versions).not.toEqual([]);
  expect(await folder.versions(to)).toEqual(versions);
  await folder.reverse(to, 'undo');
  expect(fs.readFileSync(join(root, to), 'utf8')).toBe(PLAN + added);
});

test('a plan that was deleted or ignored is not taken for one that is new', async () => {
  const { root, file, folder, changes } = await workspace({ 'plan.md': PLAN, 'kept.md': BOXES });
  await index(folder);
  fs.rmSync(file);
  fs.writeFileSync(join(root, 'other.md'), BOXES);
  await index(folder, { rules: { ignore: ['kept.md'] } });
  expect(changes).toEqual([]);
});

test('today’s plan is made like its series, once, and never over the agent’s', async () => {
  const { root, folder } = await workspace(FILES);
  const path = `standups/${TODAY}-crew.md`;
  const started = await Promise.all([startToday(folder, TODAY), startToday(folder, TODAY)]);
  expect(started.map((plan) => [plan.path, plan.isNew]).sort()).toEqual([
    [path, false],
    [path, true],
  ]);
  expect(fs.readFileSync(join(root, path), 'utf8')).toBe(`# Standup ${TODAY}\n`);

  fs.rmSync(join(root, path));
  fs.writeFileSync(join(root, `standups/${TODAY}.md`), BOXES);
  expect(await startToday(folder, TODAY)).toEqual({ path: `standups/${TODAY}.md`, isNew: false });
  expect(fs.existsSync(join(root, path))).toBe(false);
});

test('what is set aside is kept, and a file that cannot be understood is not written over', async () => {
  const home = tempFolder();
  const dataDir = join(home, 'data');
  await changeSetAside(home, dataDir, { a: DISMISSED, b: TODAY, c: DISMISSED, longOver: '2020-01-01' });
  await changeSetAside(home, dataDir, { c: null });
  expect(readSetAside(dataDir).rows).toEqual({ a: DISMISSED, b: TODAY });

  const file = join(dataDir, 'set-aside.json');
  fs.writeFileSync(file, '{"version":2}');
  await expect(changeSetAside(home, dataDir, { a: null })).rejects.toThrow('from a newer version');
  expect(fs.readFileSync(file, 'utf8')).toBe('{"version":2}');
});

test('launch looks only at the daily folder of a large workspace, until the rules change', async () => {
  const notes = Array.from({ length: 1_000 }, (_, n) => [`guides/${n}.md`, '']);
  const { root, folder } = await workspace({ ...FILES, ...Object.fromEntries(notes) });
  expect(await latestInDailyFolder(folder)).toBeNull();
  await (
    await Archive.open({ root, home: join(folder.dataDir, '../..'), dataDir: folder.dataDir, contract: {} })
  ).check();
  fs.writeFileSync(join(root, `standups/${TODAY}-crew.md`), BOXES);
  expect(await latestInDailyFolder(folder)).toBe(`standups/${TODAY}-crew.md`);
  fs.writeFileSync(join(root, 'plandeck.json'), '{"version":1,"plans":["logs/"]}');
  await folder.rescan();
  expect(await latestInDailyFolder(folder)).toBeNull();
});
