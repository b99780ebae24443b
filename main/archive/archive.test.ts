import fs from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Archive } from './archive';

let scratch: string, root: string, dataDir: string, indexFile: string;
const write = (name: string, content: string | Buffer) => fs.writeFileSync(join(root, name), content);

beforeEach(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(join(os.tmpdir(), 'plandeck-')));
  [root, dataDir] = [join(scratch, 'plans'), join(scratch, 'data')];
  indexFile = join(dataDir, 'index-v1.jsonl');
  fs.mkdirSync(root);
  write('2026-03-01.md', '## Tasks\n\n- [ ] Alpha\n');
  write('2026-03-02.md', '## Sourdough\n\nIt rose.\n');
});
afterEach(() => fs.rmSync(scratch, { recursive: true }));

async function catchUp(archive: Archive, touched: string[] = []) {
  await archive.check(new Map(touched.map((path) => [path, ''])));
  const parsed = [];
  for (let next; (next = await archive.indexNext());) parsed.push(next.path);
  return parsed;
}

async function run(contract = {}) {
  const archive = await Archive.open({ root, home: scratch, dataDir, contract });
  return { parsed: await catchUp(archive), plans: archive.plans(), archive };
}

test('the first run parses the newest first, and the second parses nothing', async () => {
  const [first, second] = [await run(), await run()];
  expect(first.parsed).toEqual(['2026-03-02.md', '2026-03-01.md']);
  expect(second.parsed).toEqual([]);
  expect(second.plans).toEqual(first.plans);
});

test('a tick is seen though it keeps the size and the time, and a mere touch is not parsed', async () => {
  const file = join(root, '2026-03-01.md');
  fs.utimesSync(file, 1000, 1000);
  await run();
  write('2026-03-01.md', '## Tasks\n\n- [x] Alpha\n');
  fs.utimesSync(file, 1000, 1000);
  fs.utimesSync(join(root, '2026-03-02.md'), 2000, 2000);
  const { parsed, plans } = await run();
  expect(parsed).toEqual(['2026-03-01.md']);
  expect(plans[1].open.tasks).toBe(0);
});

test('so is one in a file that has long been left alone', async ({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  const file = join(root, '2026-03-01.md');
  fs.utimesSync(file, 1000, 1000);
  await run();
  expect((await run()).parsed).toEqual([]);
  const { ctimeMs } = fs.statSync(file);
  while (fs.statSync(file).ctimeMs === ctimeMs) write('2026-03-01.md', '## Tasks\n\n- [x] Alpha\n');
  fs.utimesSync(file, 1000, 1000);
  fs.utimesSync(join(root, '2026-03-02.md'), 2000, 2000);
  const { parsed, plans } = await run();
  expect([parsed, plans[1].open.tasks]).toEqual([['2026-03-01.md'], 0]);
});

test('words of any script come back from the index as they were', async () => {
  write('2026-03-03.md', '# Café 会議 🗓️\n\n## Tâches\n\n- [ ] 確認する\n');
  const { plans } = await run();
  expect(await run()).toMatchObject({ plans, parsed: [] });
});

test('a new contract reclassifies everything', async () => {
  await run();
  const { plans } = await run({ vocabulary: { briefing: ['sourdough'] } });
  expect(plans[0].headings[0].kind).toBe('briefing');
});

test.each([
  ['deleted', () => fs.rmSync(dataDir, { recursive: true })],
  ['emptied', () => fs.writeFileSync(indexFile, '')],
  ['cut short', () => fs.truncateSync(indexFile, 200)],
  [
    'altered',
    () => fs.writeFileSync(indexFile, fs.readFileSync(indexFile, 'utf8').replace('Alpha', 'Omega')),
  ],
  ['replaced by null', () => fs.writeFileSync(indexFile, 'null\nnull')],
])('an index that was %s is rebuilt', async (_, damage) => {
  const { plans } = await run();
  damage();
  expect(await run()).toMatchObject({ plans, parsed: { length: 2 } });
  expect((await run()).parsed).toEqual([]);
});

test('an index of a later version is left as it is', async () => {
  const { plans } = await run();
  fs.writeFileSync(indexFile, '{"version":2}\n{}');
  expect((await run()).plans).toEqual(plans);
  expect(fs.readFileSync(indexFile, 'utf8')).toBe('{"version":2}\n{}');
});

test('a data folder that cannot be written costs only the cache', async () => {
  fs.writeFileSync(dataDir, 'a file');
  expect((await run()).plans).toHaveLength(2);
});

test('bad files are named, and stop nothing', async () => {
  write('binary.md', Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 0, 0, 0, 3]));
  write('huge.md', 'word '.repeat(500_000));
  fs.writeFileSync(join(scratch, 'private.txt'), 'Alpha');
  fs.symlinkSync(join(scratch, 'private.txt'), join(root, 'link.md'));
  const { plans, archive } = await run();
  expect(Object.fromEntries(plans.map(({ path, problem }) => [path, problem]))).toEqual({
    '2026-03-01.md': null,
    '2026-03-02.md': null,
    'binary.md': expect.stringContaining('binary.md'),
    'huge.md': expect.stringContaining('2 MB'),
  });
  expect((await archive.search('alpha', { plans: 9, lines: 9 })).total).toBe(1);
});

test('a conflict copy is not counted twice', async () => {
  write('2026-03-01.sync-conflict-20260301-111400-ABCDEFG.md', '## Tasks\n\n- [ ] Alpha\n');
  expect((await run()).plans).toHaveLength(2);
});

test('search follows files that change, come and go', async () => {
  const { archive } = await run();
  const found = async () =>
    (await archive.search('alpha', { plans: 9, lines: 9 })).hits.map(({ path }) => path);
  expect(await found()).toEqual(['2026-03-01.md']);
  fs.rmSync(join(root, '2026-03-01.md'));
  write('2026-03-02.md', 'Alpha');
  write('2026-03-03.md', Buffer.from('\ufeffAlpha', 'utf16le'));
  await catchUp(archive, ['2026-03-02.md']);
  expect(await found()).toEqual(['2026-03-03.md', '2026-03-02.md']);
});
